import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { KERNEL_EVENTS } from '../../simulator/bridge/kernel-events';
import { connect, debug } from './debug-session';

async function launched() {
  const session = await connect();
  await session.launch();
  return session;
}

describe('line breakpoints', () => {
  it('move from a blank line or a header to the next statement, and say why if they cannot', async () => {
    const session = await launched();
    const path = session.lineOf('String path');
    const bind = async (file, ...lines) =>
      (
        await session.request('setBreakpoints', {
          source: { path: file },
          breakpoints: lines.map((line) => ({ line })),
        })
      ).breakpoints;
    expect(
      await bind(session.file, path - 1, session.lineOf('void do_kill'), session.lineOf('more members')),
    ).toMatchObject([
      { verified: true, line: path },
      { verified: true, line: session.lineOf('kills++') },
      { verified: false, message: expect.stringContaining('no statement') },
    ]);
    expect(await bind(join(session.folder, 'Other.java'), 1)).toMatchObject([
      { verified: false, message: expect.stringContaining('not part of the project') },
    ]);
    expect((await session.move('configurationDone'))?.reason).toBe('breakpoint');
    expect(await session.line()).toMatch(/^String path/);
  });

  it('hold on a closing brace that code runs into, and do not slide out of a method or into a class', async () => {
    const session = await launched();
    const lines = [
      session.lineOf('end of do_kill'),
      session.lineOf('return task;') + 1,
      session.lineOf('import'),
    ];
    const { breakpoints } = await session.request('setBreakpoints', {
      source: { path: session.file },
      lines,
    });
    expect(breakpoints).toMatchObject([
      { verified: true, line: lines[0] },
      { verified: false, message: 'There is no statement in do_create from this line on.' },
      { verified: false, message: 'There is no statement outside a class.' },
    ]);
    await session.move('configurationDone');
    expect(await session.line()).toBe('} // end of do_kill');
  });

  it('stop where a condition holds', async () => {
    const session = await debug({
      lines: [{ at: 'files.add(file);', condition: 'getID() == 2 && files.size() > 0' }],
    });
    expect(await session.evaluate('getID() + " " + files.size()')).toBe('"2 1"');
  });

  it("can name a loop's own variable, on the loop's line", async () => {
    const loops = 'for (int i = 0; i < 5; i++) kills += i;\nfor (int j = 0; j < 5; j++) {\nkills--;\n}';
    const session = await debug({
      edits: { '// more of init': loops },
      lines: [
        { at: 'int i = 0', condition: 'i == 3' },
        { at: 'int j = 0', condition: 'j % 4 == 0' },
      ],
    });
    const seen = [await session.evaluate('i')];
    while (await session.move('continue')) seen.push(await session.evaluate('j'));
    expect(seen).toEqual(['3', '0', '4']);
  });

  it('check their conditions when they are set', async () => {
    const session = await launched();
    const breakpoints = await session.breakAtLines(
      { at: 'kills++', condition: 'kills +' },
      { at: 'kills++', condition: 'kills' },
      { at: 'task.setPriority', condition: 'swap == null' },
      { at: 'task.setSwapFile', condition: 'getID() == 1' },
      { at: 'kills++', hitCondition: 'often' },
      { at: 'kills++', logMessage: 'killed {nobody}' },
      { at: 'kills++', logMessage: 'killed {this' },
    );
    expect(breakpoints.filter(({ verified }) => verified)).toEqual([]);
    const causes = [
      /kills \+ does not compile/,
      /boolean/,
      /swap/,
      /static/,
      /not a hit count/,
      /nobody/,
      /without its }/,
    ];
    expect(breakpoints.map(({ message }) => message)).toEqual(
      causes.map((cause) => expect.stringMatching(cause)),
    );
  });

  it('stop and explain when a condition throws or would change the run', async () => {
    const session = await debug({ lines: [{ at: 'kills++', condition: 'threads.get(99) == null' }] });
    expect(session.stop?.description).toContain('IndexOutOfBoundsException');
    await session.breakAtLines({ at: 'setStatus(TaskTerm)', condition: 'kills++ > 0' });
    expect((await session.move('continue'))?.description).toContain('would change the run');
    expect(await session.evaluate('kills')).toBe('1');
  });

  it('count hits, once for a line with two statements, and keep the count when others are set', async () => {
    const counted = { at: 'created++', hitCondition: '% 2' };
    const session = await debug({
      edits: { 'created++;': 'if (created >= 0) created++;' },
      lines: [counted],
    });
    expect(await session.evaluate('created')).toBe('1');
    await session.breakAtLines(counted, 'created = 0');
    await session.move('continue');
    expect(await session.evaluate('created')).toBe('3');
  });

  it('log without stopping', async () => {
    const session = await debug({
      lines: [{ at: 'return task;', logMessage: '{task} at {path + "}"}, {1.0 * created}' }],
    });
    expect(session.bodiesOf('stopped')).toEqual([]);
    expect(session.output('console')).toMatch(/^Task\(1\/L\) at \/vm\/1}, 1\.0\nTask\(2/);
  });
});

describe('event breakpoints', () => {
  it('bind for every kernel event, and say why an unknown name does not', async () => {
    const session = await launched();
    const all = await session.breakOnEvents(
      ...KERNEL_EVENTS.map(({ name }) => ({ name, condition: 'true' })),
    );
    expect(all.filter(({ verified }) => !verified)).toEqual([]);
    expect(
      await session.breakOnEvents('do_kil', 'page fault', 'pageFault:return', {
        name: 'do_kill',
        condition: 'x',
      }),
    ).toMatchObject([
      { verified: false, message: expect.stringContaining('No kernel event') },
      { verified: false, message: expect.stringContaining('Did you mean pageFault?') },
      { verified: false, message: expect.stringContaining('has no return') },
      { verified: false, message: expect.stringContaining('does not compile') },
    ]);
  });

  it("stop on the first statement of the student's method, and a bare name means only that one", async () => {
    const session = await debug({ events: ['do_kill'] });
    expect(session.stop?.reason).toBe('function breakpoint');
    expect([await session.line(), ...(await session.linesAfter('continue'))]).toEqual([
      'kills++;',
      'kills++;',
    ]);
  });

  it('take conditions, hit counts and log messages', async () => {
    const session = await debug({
      events: [
        { name: 'TaskCB.do_addThread', condition: 'getID() == 1', hitCondition: '2' },
        'do_create:return:log made {result}',
        { name: 'do_addFile', logMessage: 'file for {getID()}' },
      ],
    });
    expect(await session.evaluate('getID() == 1 && thread != threads.get(0)')).toBe('true');
    expect(session.output('console')).toMatch(/^file for 1\nmade Task\(1\/L\)\n/);
  });

  it.each(['osp.Tasks.TaskCB.do_kill', 'do_kill()'])('may be spelt %s', async (name) => {
    const session = await debug({ events: [name] });
    expect(await session.line()).toBe('kills++;');
  });

  it('show a built-in module as a frame with its arguments', async () => {
    const session = await debug({ events: [{ name: 'ThreadCB.do_create', condition: 'task.getID() == 2' }] });
    expect((await session.frameNames()).slice(0, 2)).toEqual([
      'ThreadCB.do_create (built in)',
      'TaskCB.do_create',
    ]);
    expect(await session.values('Locals')).toEqual({ task: 'Task(2/L)' });
    expect(await session.evaluate('task.serial')).toBe('20');
  });

  it('stop on return, and show the value', async () => {
    const session = await debug({ events: [{ name: 'do_getThreadCount:return', condition: 'result == 1' }] });
    expect(await session.line()).toBe('return threads.size();');
    expect(await session.values('Locals')).toMatchObject({ 'Return value of do_getThreadCount': '1' });
    await session.breakOnEvents('OpenFile.do_open:return');
    await session.move('continue');
    expect((await session.values('Locals'))['Return value of open']).toMatch(/^Openfile\(/);
  });

  it('stop on happenings, with their subjects', async () => {
    const session = await debug({ attributes: { stopOnEntry: true } });
    const subjects = {
      pageFault: ['thread', 'page'],
      diskInterrupt: ['device', 'iorb'],
      timerInterrupt: ['thread'],
      contextSwitch: ['from', 'to'],
      deferredClose: ['file'],
    };
    for (const [name, variables] of Object.entries(subjects)) {
      await session.breakOnEvents({ name, condition: `${variables.at(-1)} != null` });
      await session.move('continue');
      expect((await session.frameNames())[0]).toBe(name);
      expect(Object.keys(await session.values('Locals'))).toEqual(variables);
    }
  });

  it("stop when one of the panel's rows is removed", async () => {
    const session = await debug({ events: [{ name: 'do_addThread', hitCondition: '3' }] });
    const id = await session.evaluate('thread.getID()');
    await session.request('osp2/breakOnRemoval', { label: `Thread ${id}`, enabled: true });
    await session.move('continue');
    expect((await session.frameNames())[0]).toBe('TaskCB.do_removeThread');
    expect(await session.evaluate('thread.getID()')).toBe(id);
  });
});
