import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { connect, debug } from './debug-session';

const ENDLESS_LOOP = { 'kills++;': 'System.out.println("looping");\nwhile (kills >= 0) {\nkills = 0;\n}' };

describe('a session', () => {
  it('ends a clean run with its output, the verdict and the final state', async () => {
    const session = await debug();
    const [{ report, finalState, folder }] = session.bodiesOf('osp2/finished');
    expect(report.verdict).toBe('clean');
    expect(folder).toBe(session.folder);
    expect(finalState.snapshot.time).toBe(40000);
    expect(session.output('stdout')).toMatch(/^task 10\ntask 20\n/);
    expect(session.output('stdout')).toBe(report.stdout);
    expect(session.output('console')).toContain('Verdict: clean');
    expect(session.events.slice(-3).map(({ event }) => event)).toEqual([
      'osp2/finished',
      'exited',
      'terminated',
    ]);
    expect(session.bodiesOf('exited')).toEqual([{ exitCode: 0 }]);
  });

  it('runs without debugging past breakpoints and findings, and links each finding to its line', async () => {
    const session = await debug({
      edits: { 'kills++;': 'kills /= 0;' },
      events: ['do_create'],
      attributes: { noDebug: true, stopOnEntry: true },
    });
    expect(session.bodiesOf('stopped')).toEqual([]);
    expect(
      session.bodiesOf('output').find(({ output }) => output.includes('[uncaught-exception]')),
    ).toMatchObject({
      source: { path: session.file },
      line: session.lineOf('kills /= 0'),
    });
    expect(session.bodiesOf('exited')).toEqual([{ exitCode: 1 }]);
  });

  it('fails the launch on a compile error, with its place, and runs nothing', async () => {
    const session = await connect({ edits: { 'kills++;': 'kills = missing;' } });
    const end = session.arrival();
    await expect(session.launch()).rejects.toThrow(`TaskCB.java:${session.lineOf('missing')}:17: error:`);
    expect(session.bodiesOf('osp2/finished')[0].report.verdict).toBe('invalid');
    await end;
    expect(session.bodiesOf('exited')).toEqual([{ exitCode: 2 }]);
    expect(session.output('stdout')).toBe('');
  });

  it('names what is wrong with a launch configuration or a request', async () => {
    const session = await connect();
    await expect(session.request('launch')).rejects.toThrow('needs a "project"');
    await expect(session.launch({ seed: 1.5 })).rejects.toThrow('"seed" must be a whole number');
    await expect(session.launch({ userOption: 3 })).rejects.toThrow('"userOption" must be a string');
    await expect(session.launch({ scenario: 'none' })).rejects.toThrow('no scenario "none"');
    await expect(session.launch({ params: 'absent.osp' })).rejects.toThrow('absent.osp');
    await expect(session.request('continue')).rejects.toThrow('No project has been launched');
    await expect(session.request('disassemble')).rejects.toThrow('no "disassemble" request');
  });

  it('stops on entry, and passes the seed and the user option on', async () => {
    const session = await debug({ attributes: { stopOnEntry: true, seed: 7, userOption: 'lru' } });
    expect(session.stop?.reason).toBe('entry');
    expect(await session.line()).toBe('created = 0;');
    expect(await session.evaluate('userOption')).toBe('"lru"');
    expect((await session.snapshot()).seed).toBe(7);
  });

  it('takes an attribute that is null as left out', async () => {
    const attributes = { params: null, seed: null, scenario: null, userOption: null };
    const session = await debug({ attributes, events: ['do_create'] });
    expect(await session.evaluate('userOption')).toBe('null');
    expect((await session.snapshot()).seed).toBe(1);
  });

  it('binds breakpoints that came before the launch, for a client that counts lines from 0', async () => {
    const session = await connect({}, { linesStartAt1: false });
    const line = session.lineOf('kills++') - 1;
    const { breakpoints } = await session.request('setBreakpoints', {
      source: { path: session.file },
      breakpoints: [{ line }],
    });
    await session.request('configurationDone');
    await session.move('launch', { project: session.file });
    const { id } = breakpoints[0];
    expect(session.bodiesOf('breakpoint')).toMatchObject([{ breakpoint: { id, verified: true, line } }]);
    expect(session.stop?.hitBreakpointIds).toEqual([id]);
    expect((await session.frames())[0].line).toBe(line);
  });

  it('restarts with the edited source, the same seed and the same breakpoints', async () => {
    const session = await debug({ events: ['do_kill'], attributes: { seed: 5 } });
    const { time } = await session.snapshot();
    session.edit({ 'kills++;': 'kills += 2;' });
    await session.move('restart');
    expect(await session.line()).toBe('kills += 2;');
    expect(await session.snapshot()).toMatchObject({ time, seed: 5 });
  });

  it.each([
    { cause: 'missing', edit: 'kills = missing;', attributes: {} },
    { cause: 'no scenario "none"', edit: 'kills++;', attributes: { scenario: 'none' } },
  ])('ends, and says why, when a restart cannot run: $cause', async ({ cause, edit, attributes }) => {
    const session = await debug({ events: ['do_kill'] });
    session.edit({ 'kills++;': edit });
    expect(await session.move('restart', { arguments: attributes })).toBeUndefined();
    expect(session.output('stderr')).toContain(cause);
    expect(session.bodiesOf('exited')).toEqual([{ exitCode: 2 }]);
  });

  it('pauses in an endless loop, and can go on from there', async () => {
    const session = await debug({ edits: ENDLESS_LOOP, events: ['do_kill'] });
    for (let round = 0; round < 2; round++) {
      const looping = round === 0 && once(session, 'output');
      await session.request('continue');
      await looping;
      expect((await session.move('pause'))?.reason).toBe('pause');
      expect(await session.line()).toMatch(/kills (>=|=) 0/);
    }
  });

  it.each(['disconnect', 'a closed pipe'])(
    'leaves no process behind after %s in an endless loop',
    async (way) => {
      const session = await debug({ edits: ENDLESS_LOOP, events: ['do_kill'] });
      const exit = once(session.process, 'exit');
      await session.request('continue');
      if (way === 'disconnect') await session.request('disconnect');
      else session.process.stdin.end();
      expect(await exit).toEqual([0, null]);
    },
  );

  it('terminates on request, with no verdict for half a run', async () => {
    const session = await debug({ events: ['do_kill'] });
    expect(await session.move('terminate')).toBeUndefined();
    expect(session.bodiesOf('osp2/finished')).toEqual([]);
  });
});
