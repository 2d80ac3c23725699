import { expect, test } from 'vitest';
import { unpackLog } from '../../simulator/view/packed-log';
import { IN_A_LIST, taskSource } from './task-source';
import { watch } from './watched-simulation';

const WHOLE_LOG = { kind: 'log', filter: {}, start: 0, count: 1_000_000 } as const;

test('looking at every view leaves the run as it would have been', async () => {
  const files = { 'TaskCB.java': taskSource(IN_A_LIST) };
  const [looked, left] = [await watch(files), await watch(files)];
  const stops = looked.stops(1501);
  while (!stops.next().done) looked.ask({ kind: 'archive' });
  left.simulation.advance();
  expect(looked.ask({ kind: 'archive' })).toEqual(left.ask({ kind: 'archive' }));
  expect(looked.simulation.report()).toEqual(left.simulation.report());
});

test('after going back, the future stays visible and is not recorded twice', async () => {
  const run = await watch();
  run.simulation.advance();
  const { timeline, position } = run.ask({ kind: 'snapshot' });
  const { entries } = run.ask(WHOLE_LOG);

  run.goBackTo(Math.floor(position / 3));
  const earlier = run.ask({ kind: 'snapshot' });
  expect(earlier.time).toBeLessThan(timeline.furthestTime);
  expect(earlier.timeline).toEqual(timeline);
  expect(run.ask(WHOLE_LOG).pastCount).toBe(
    entries.filter((entry) => entry.position <= earlier.position).length,
  );

  run.simulation.advance();
  expect(run.ask(WHOLE_LOG).entries).toEqual(entries);
  expect(run.ask({ kind: 'snapshot' }).timeline).toEqual(timeline);
});

test('a truncated history equals one that never went further', async () => {
  const [returned, direct] = [await watch(), await watch()];
  returned.simulation.advance();
  returned.goBackTo(2000);
  returned.history.truncate(2000);
  direct.simulation.advance({ until: 2000 });
  expect(returned.ask({ kind: 'archive' })).toEqual(direct.ask({ kind: 'archive' }));
});

test('the archive holds the whole log', async () => {
  const run = await watch({}, { SimulationLength: 10_000 });
  run.simulation.advance();
  expect(run.history.log.length).toBeGreaterThan(500);
  expect(unpackLog(run.ask({ kind: 'archive' }).log)).toEqual(run.history.log);
});

test('the end of a lifetime leads to the call that kills the task', async () => {
  const run = await watch();
  run.simulation.advance();
  const { taskId, end } = run.ask({ kind: 'snapshot' }).timeline.lifetimes.find((lifetime) => lifetime.end)!;
  run.goBackTo(end!.position);
  expect(run.ask({ kind: 'snapshot' })).toMatchObject({ place: 'in TaskCB.kill', taskId, time: end!.time });
});

test('the log is filtered by task, kind and text, and paged', async () => {
  const run = await watch({
    'TaskCB.java': taskSource({ ...IN_A_LIST, add: 'crew.add(thread); MyOut.print(this, "Hello <b>");' }),
  });
  run.simulation.advance();
  const { entries } = run.ask(WHOLE_LOG);
  const filtered = (filter: object) => run.ask({ ...WHOLE_LOG, filter }).entries;

  expect(filtered({ taskId: 1, kind: 'file' })).toEqual(
    entries.filter((entry) => entry.taskId === 1 && entry.kind === 'file'),
  );
  expect(filtered({ kind: 'student' })[0]).toMatchObject({
    source: 'My',
    text: expect.stringContaining('Hello <b>'),
  });
  expect(filtered({ text: 'hELLO <' })).toEqual(filtered({ kind: 'student' }));
  expect(run.ask({ ...WHOLE_LOG, start: 50, count: 3 })).toMatchObject({
    start: 50,
    total: entries.length,
    entries: entries.slice(50, 53),
  });
  expect(run.ask({ kind: 'log', filter: {}, count: 4 }).entries).toEqual(entries.slice(-4));
});
