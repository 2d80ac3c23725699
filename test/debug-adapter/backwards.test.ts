import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { debug } from './debug-session';

describe('going backwards', () => {
  it('undoes each step, heap, kernel and panel included', async () => {
    const session = await debug({ lines: ['threads.get(0).kill();'] });
    await session.breakAtLines();
    const states = [];
    for (const command of ['stepIn', 'stepOut', 'next', 'next', 'next']) {
      states.push(await session.state());
      await session.move(command);
    }
    for (const state of states.reverse()) {
      expect((await session.move('stepBack'))?.reason).toBe('step');
      expect(await session.state()).toEqual(state);
    }
  });

  it('steps back over calls, out of a method at its start, and no further than the entry', async () => {
    const session = await debug({ lines: ['System.out.println("task "'] });
    expect(await session.linesAfter('stepBack', 'stepBack', 'stepBack', 'stepBack', 'stepBack')).toEqual([
      'task.serial = nextSerial();',
      'TaskCB task = new TaskCB();',
      '}',
      'created = 0;',
      'created = 0;',
    ]);
  });

  it('continues in reverse to each earlier hit, and then to the entry', async () => {
    const session = await debug({ events: ['do_create'] });
    const first = await session.state();
    await session.move('continue');
    expect((await session.move('reverseContinue'))?.reason).toBe('function breakpoint');
    expect(await session.state()).toEqual(first);
    expect((await session.move('reverseContinue'))?.reason).toBe('entry');
    expect(await session.line()).toBe('created = 0;');
  });

  it('repeats the first pass, with the same hit counts and no output twice', async () => {
    const lines = [
      { at: 'return task;', hitCondition: '3' },
      { at: 'task.setPriority', logMessage: 'logged {created}' },
    ];
    const session = await debug({ lines });
    const third = await session.state();
    await session.move('reverseContinue');
    await session.move('continue');
    expect(await session.state()).toEqual(third);
    await session.move('stepBack');
    await session.move('continue');
    expect(await session.state()).toEqual(third);
    expect(session.output('console')).toBe('logged 1\nlogged 2\nlogged 3\n');
    const report = await session.finish();
    expect(session.output('stdout')).toBe(report.stdout);
  });

  it('steps back to the same state when it has had time to prepare, whatever has been set since', async () => {
    const session = await debug({ events: [{ name: 'do_create', hitCondition: '>= 2' }] });
    const backAndForth = async (change) => {
      await session.move('next');
      const before = await session.state();
      await session.move('next');
      // Lets the spare replay get ahead. The outcome must be the same if it has not.
      await sleep(400);
      await change();
      await session.move('stepBack');
      expect(await session.state()).toEqual(before);
    };
    await backAndForth(async () => {});
    await session.move('continue');
    expect(await session.evaluate('created')).toBe('2');

    await backAndForth(() => session.set(['Locals', 'task', 'serial'], '7'));
    await session.move('next');
    expect(await session.evaluate('task.serial')).toBe('7');

    await session.move('continue');
    await backAndForth(() => session.watch(['Locals', 'task', 'serial']));
    expect((await session.move('continue'))?.reason).toBe('data breakpoint');
  });

  it('restarts any frame', async () => {
    const session = await debug({ events: ['do_kill'] });
    const start = await session.state();
    await session.breakOnEvents('do_removeFile');
    await session.move('continue');
    const frame = (await session.frames()).find(({ name }) => name === 'TaskCB.do_kill')!;
    expect((await session.move('restartFrame', { frameId: frame.id }))?.reason).toBe('restart');
    expect(await session.state()).toEqual(start);
  });

  it('travels to a logged event or a tick, past every breakpoint, and stays at the end', async () => {
    const session = await debug({ events: ['do_create'] });
    expect((await session.move('osp2/travel', { time: 20000 }))?.reason).toBe('goto');
    const arrival = await session.snapshot();
    expect(arrival.time).toBeGreaterThanOrEqual(20000);
    const query = { kind: 'log', filter: { kind: 'task' }, start: 20, count: 1 };
    const [entry] = (await session.request('osp2/panel', { query })).entries;
    await session.move('osp2/travel', { position: entry.position });
    expect(await session.snapshot()).toMatchObject({ position: entry.position, time: entry.time });
    await session.move('osp2/travel', { time: 10 ** 9 });
    expect(await session.frameNames()).toEqual(['Kernel (end of the run)']);
    await session.move('osp2/travel', { time: 20000 });
    expect(await session.position()).toBe(arrival.position);
    await expect(session.request('osp2/travel', { time: -1 })).rejects.toThrow('whole number');
  });

  it('steps back from a finding, which is then yet to be found, and goes to the start of its call', async () => {
    const session = await debug({ edits: { 'FileSys.delete(SwapDeviceMountPoint + getID());': '' } });
    const [finding] = (await session.snapshot()).findings;
    await session.move('stepBack');
    expect((await session.snapshot()).findings).toEqual([]);
    expect(session.bodiesOf('osp2/findings').map(({ findings }) => findings.length)).toEqual([1, 0]);
    await session.move('osp2/travel', { position: finding.callPosition });
    expect(await session.line()).toBe('public void do_kill() {');
    expect((await session.move('continue'))?.reason).toBe('exception');
    expect(await session.position()).toBe(finding.position);
  });

  it('stays where it was when a move backwards is paused', async () => {
    const session = await debug({ events: [{ name: 'do_kill', hitCondition: '2' }] });
    const position = await session.position();
    const arrival = session.arrival();
    session.process.stdin.cork();
    const answers = [session.request('reverseContinue'), session.request('pause')];
    session.process.stdin.uncork();
    await Promise.all(answers);
    expect((await arrival)?.reason).toBe('pause');
    expect(await session.position()).toBe(position);
  });
});

describe('any mix of moves and evaluations', () => {
  const EXPRESSIONS = [
    'new Object().hashCode()',
    'Math.random()',
    'System.out.println("looked")',
    'new ArrayList<>(List.of("a" + HClock.get(), 1000))',
    'MMU.getPTBR().getTask().getCurrentThread().hashCode()',
    'MMU.getPTBR().getTask().kill()',
    'MMU.getFrame(0).getPage()',
    'new SystemEvent("looked")',
    'ThreadCB.dispatch()',
    'TaskCB.created++',
    'this.toString()',
  ];
  const action = fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .constantFrom('next', 'stepIn', 'stepOut', 'continue', 'stepBack', 'reverseContinue')
        .map((move) => ({ move })),
    },
    {
      weight: 1,
      arbitrary: fc
        .integer({ min: 0, max: 9000 })
        .map((time) => ({ move: 'osp2/travel', parameters: { time } })),
    },
    { weight: 3, arbitrary: fc.constantFrom(...EXPRESSIONS).map((expression) => ({ expression })) },
  );
  // Each look that left a trace would show in the hashes, the random numbers or the ids.
  const printsTraces = 'System.out.println(new Object().hashCode() + " " + Math.random());';

  it.each([
    {
      fixture: 'Tasks',
      seed: 1,
      edits: { 'threads.add(thread);': `${printsTraces}\nthreads.add(thread);` },
      event: 'do_addThread',
    },
    {
      fixture: 'Ports',
      seed: 2,
      edits: { 'sender.suspend(call);': `${printsTraces}\nsender.suspend(call);` },
      event: 'do_receive',
    },
  ] as const)(
    'leaves $fixture as a fresh run to the same position is',
    async ({ fixture, seed, edits, event }) => {
      const setup = { fixture, edits, attributes: { seed, stopOnEntry: true } };
      const session = await debug({ ...setup, events: [event, { name: 'pageFault', hitCondition: '% 5' }] });
      const seen = new Map<number, unknown>();
      for (const step of fc.sample(action, { seed, numRuns: 70 })) {
        if ('move' in step) await session.move(step.move, step.parameters);
        else
          await session
            .evaluate(step.expression)
            .catch((error) => expect(error.message).not.toContain('our fault'));
        const state = await session.state();
        expect(state).toEqual(seen.get(state.panel.position) ?? state);
        seen.set(state.panel.position, state);
      }
      expect(seen.size).toBeGreaterThan(20);

      // This one only ever goes forwards, and evaluates nothing.
      const fresh = await debug(setup);
      for (const position of [...seen.keys()].sort((first, second) => first - second)) {
        await fresh.move('osp2/travel', { position });
        expect(await fresh.state()).toEqual(seen.get(position));
      }
      const report = await session.finish();
      expect(report).toEqual(await fresh.finish());
      expect(session.output('stdout')).toBe(report.stdout);
    },
  );
});
