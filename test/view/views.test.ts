import { expect, test } from 'vitest';
import type { DirectoryNode } from '../../simulator/view/package-views';
import { IN_A_LIST, taskSource } from './task-source';
import { watch } from './watched-simulation';

const UNTIL_IT_HAPPENS = { SimulationLength: 1_000_000 };

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

test('a snapshot holds only the view of the student’s package, unless another is asked for', async () => {
  const run = await watch({ 'TaskCB.java': taskSource(IN_A_LIST) });
  expect(Object.keys(run.ask({ kind: 'snapshot' }).views)).toEqual(['Tasks']);
  expect(Object.keys(run.ask({ kind: 'snapshot', view: 'Ports' }).views)).toEqual(['Ports']);
  expect(Object.keys(run.ask({ kind: 'archive' }).snapshot.views)).toHaveLength(7);
});

test('Tasks: follows the task being killed, and its checklist fills up', async () => {
  const run = await watch({ 'TaskCB.java': taskSource(IN_A_LIST) }, UNTIL_IT_HAPPENS);
  run.runTo((moment) => moment.kind === 'step' && moment.frame.method.name === 'do_kill');
  const kill = run.simulation.activity!.calls.at(-1)!;
  const before = run.ask({ kind: 'snapshot' });
  expect(before).toMatchObject({
    place: 'in do_kill',
    taskId: kill.receiver!.id,
    checklist: { method: 'do_kill' },
  });
  expect(before.checklist!.items.some((item) => !item.done)).toBe(true);

  run.runTo((moment) => moment.kind === 'return' && moment.call === kill);
  const after = run.ask({ kind: 'snapshot' });
  expect(after.checklist!.items.filter((item) => !item.done)).toEqual([]);
  expect(after.views.Tasks!.tasks.find((task) => task.id === after.taskId)).toMatchObject({
    status: 'TaskTerm',
    isDead: true,
    tables: [
      { title: 'Threads', rows: [], limit: 15 },
      { title: 'Ports', rows: [], limit: 2 },
      { title: 'Open files' },
    ],
  });
});

test('Tasks: a row leads back to the call that added it', async () => {
  const run = await watch({ 'TaskCB.java': taskSource(IN_A_LIST) });
  run.simulation.advance();
  const row = run.view('Tasks').tasks.flatMap((task) => task.tables[0].rows)[0];
  run.goBackTo(row.addedAt!);
  expect(run.simulation.activity!.calls.at(-1)).toMatchObject({
    name: 'TaskCB.addThread',
    parameters: [{ label: row.key }],
  });
});

test('Tasks: a deferred close shows on the file', async () => {
  const run = await watch({}, UNTIL_IT_HAPPENS);
  run.runTo((moment) => moment.kind === 'happening' && moment.happening.name === 'deferredClose');
  const statuses = run.view('Tasks').tasks.flatMap((task) => task.tables[2].rows.map((row) => row.cells[1]));
  expect(statuses).toContainEqual({
    text: 'close deferred',
    detail: expect.stringMatching(/^\d+ I\/O pending$/),
  });
});

test('Threads: the slices of the Gantt chart add up to the time that the CPU was busy', async () => {
  const run = await watch();
  const { kernel } = run.simulation;
  run.runTo(() => kernel.threads.totals.contextSwitches >= 30);
  const { slices } = run.view('Threads');
  expect(slices.length).toBeGreaterThan(10);
  expect(sum(slices.map(({ from, to }) => to - from))).toBe(kernel.cpu.busyTicks);
});

test('Threads: the head of the ready queue is dispatched next', async () => {
  const run = await watch({}, UNTIL_IT_HAPPENS);
  run.runTo(
    (moment) =>
      moment.kind === 'call' &&
      moment.call.name === 'ThreadCB.dispatch' &&
      !run.simulation.kernel.cpu.running &&
      run.view('Threads').ready.count > 1,
  );
  const next = run.view('Threads').ready.rows[0].key;
  run.runToCall('ThreadCB.dispatch', 'return');
  expect(run.view('Threads').facts[0]).toMatchObject({ name: 'Running', text: next });
});

test('Memory: each valid page names the frame that holds it', async () => {
  const run = await watch();
  run.simulation.advance();
  const { frames, pageTables } = run.view('Memory');
  const valid = pageTables.flatMap(({ taskId, table }) =>
    table.rows.filter((row) => row.cells[1].text === 'valid').map((row) => ({ taskId, row })),
  );
  expect(frames).toHaveLength(30);
  expect(valid.length).toBeGreaterThan(5);
  for (const { taskId, row } of valid) {
    const { page } = frames[Number(row.cells[2].text)];
    expect([page?.taskId, `Page ${page?.id}`]).toEqual([taskId, row.cells[0].text]);
  }
});

test('Devices: the head’s path is as long as the cylinders swept', async () => {
  const run = await watch();
  const { kernel } = run.simulation;
  run.runTo(() => kernel.devices.table.at(0)?.totals.reads === 20);
  const path = run.view('Devices').disks[0].moves.map((move) => move.cylinder);
  expect(kernel.devices.disks[0].cylindersSwept).toBeGreaterThan(0);
  expect(sum(path.map((cylinder, index) => Math.abs(cylinder - (path[index - 1] ?? 0))))).toBe(
    kernel.devices.disks[0].cylindersSwept,
  );
});

test('FileSys: the tree holds every name, under its directory', async () => {
  const run = await watch();
  run.simulation.advance();
  const pathsUnder = (parent: string, nodes: readonly DirectoryNode[]): string[] =>
    nodes.flatMap(({ name, children }) => [
      parent + name,
      ...pathsUnder(`${parent}${name}/`, children ?? []),
    ]);
  const names = [...run.simulation.kernel.files.names.keys()];
  expect(names.length).toBeGreaterThan(5);
  expect(pathsUnder('', run.view('FileSys').tree)).toEqual(expect.arrayContaining(names));
});

test('Ports: a message that was sent lies in its buffer', async () => {
  const run = await watch({}, UNTIL_IT_HAPPENS);
  run.runTo(
    (moment) =>
      moment.kind === 'return' &&
      moment.call.name === 'PortCB.send' &&
      run.simulation.kernel.ports.totals.sent === 1,
  );
  const { receiver, parameters } = run.simulation.activity!.calls.at(-1)!;
  const port = run.view('Ports').ports.find(({ label }) => label === receiver!.label);
  expect(parameters).toMatchObject(port!.messages);
});

test('Resources: the matrices account for every instance, and the deadlocked wait for each other', async () => {
  const run = await watch({}, { ...UNTIL_IT_HAPPENS, ResourceEventPercentage: 200 });
  run.runTo(
    (moment) =>
      moment.kind === 'call' &&
      moment.call.name === 'ResourceCB.deadlockDetection' &&
      run.view('Resources').claimants.some((claimant) => claimant.isDeadlocked),
  );
  const { resources, claimants, waits } = run.view('Resources');
  for (const { id, total, available } of resources) {
    expect(available + sum(claimants.map((claimant) => claimant.allocated[id]))).toBe(total);
  }
  const deadlocked = claimants
    .filter((claimant) => claimant.isDeadlocked)
    .map((claimant) => claimant.threadId);
  for (const threadId of deadlocked) {
    expect(waits.some((edge) => edge.waiterId === threadId && deadlocked.includes(edge.holderId))).toBe(true);
  }
});
