import { describe, expect, it } from 'vitest';
import { debug } from './debug-session';

describe('stepping', () => {
  it('goes over, in and out by lines, and shows what a method has returned', async () => {
    const session = await debug({ events: ['do_create'] });
    expect(await session.linesAfter('next', 'stepIn', 'stepOut')).toEqual([
      'task.serial = nextSerial();',
      'created++;',
      'System.out.println("task " + task.serial);',
    ]);
    expect(session.stop?.reason).toBe('step');
    expect(await session.values('Locals')).toMatchObject({ 'Return value of nextSerial': '10' });
    await session.move('next');
    expect(await session.values('Locals')).not.toHaveProperty('Return value of nextSerial');
  });

  it('steps out of a method that the kernel called, to its result', async () => {
    const session = await debug({ events: ['do_create'] });
    expect(await session.linesAfter('stepOut')).toEqual(['return task;']);
    expect(await session.values('Locals')).toMatchObject({ 'Return value of do_create': 'Task(1/L)' });
  });

  it("steps through the kernel into the student's code, and shows the kernel's frames between", async () => {
    const session = await debug({ lines: [{ at: 'file.close();', condition: 'file.getIORBCount() == 0' }] });
    expect(await session.linesAfter('stepIn')).toEqual(['return files.remove(file) ? SUCCESS : FAILURE;']);
    const frames = await session.frames();
    expect(frames.slice(0, 4).map(({ name }) => name)).toEqual([
      'TaskCB.do_removeFile',
      'OpenFile.close',
      'TaskCB.do_kill',
      'TaskCB.kill',
    ]);
    expect(frames[1].presentationHint).toBe('label');
    expect(frames[1].source).toBeUndefined();
    expect(frames[2].line).toBe(session.lineOf('file.close();'));
  });

  it('shows the kernel as the caller of a count that it asks for after a removal', async () => {
    const session = await debug({ events: ['do_removeThread'] });
    await session.breakOnEvents('do_getThreadCount');
    await session.move('continue');
    expect((await session.frameNames()).slice(0, 2)).toEqual([
      'TaskCB.do_getThreadCount',
      'TaskCB.removeThread',
    ]);
  });

  it('steps over a kill(), after which the panel has lost the thread', async () => {
    const session = await debug({ lines: ['threads.get(0).kill();'] });
    const label = `Thread ${await session.evaluate('threads.get(0).getID()')}`;
    const rows = async () => {
      const { views, taskId } = await session.snapshot();
      return views.Tasks.tasks.find(({ id }) => id === taskId).tables[0].rows.map(({ key }) => key);
    };
    expect(await rows()).toContain(label);
    expect(await session.linesAfter('next')).toEqual(['while (!threads.isEmpty()) {']);
    expect(await rows()).not.toContain(label);
  });

  it('takes a loop on one line as one step', async () => {
    const session = await debug({
      edits: { '// more of init': 'for (int i = 0; i < 5; i++) kills += i;\nkills = 0;' },
      lines: ['kills += i'],
    });
    expect(await session.linesAfter('next')).toEqual(['kills = 0;']);
    expect(await session.evaluate('kills')).toBe('10');
  });

  it('steps by calls in a built-in module', async () => {
    const session = await debug({ events: ['ThreadCB.do_create'] });
    expect(await session.linesAfter('stepIn')).toEqual(['return threads.size();']);
    await session.move('continue');
    expect(await session.linesAfter('next')).toEqual(['<ThreadCB.do_create (built in)>']);
    expect((await session.values('Locals'))['Return value of create']).toMatch(/^Thread\(/);
  });

  it('serves a client that knows only thread 1', async () => {
    const session = await debug({ events: ['do_kill'] });
    expect((await session.request('threads')).threads[0].id).toBe(session.stop?.threadId);
    await session.move('next', { threadId: 1 });
    expect((await session.frames(1))[0].line).toBe(session.lineOf('while (!threads.isEmpty())'));
  });
});

describe('threads', () => {
  it('stays with its thread over a call that blocks, while others run the same code', async () => {
    const session = await debug({ fixture: 'Ports', attributes: { stopOnEntry: true } });
    while (!session.output('console').includes('another receiver')) {
      await session.breakAtLines('receiver.suspend(this);');
      const { threadId } = (await session.move('continue'))!;
      const receiver = await session.evaluate('receiver.getID()');
      await session.breakAtLines({ at: 'ThreadCB receiver =', logMessage: 'another receiver' });
      expect(await session.linesAfter('next')).toEqual(['while (canGoOn(receiver) && isEmpty()) {']);
      expect(session.stop?.threadId).toBe(threadId);
      expect(await session.evaluate('receiver.getID()')).toBe(receiver);
    }
  });

  it("shows a thread that is blocked in the student's code with its own stack, and steps it", async () => {
    const session = await debug({ fixture: 'Ports', lines: ['receiver.suspend(this);'] });
    const { threadId } = session.stop!;
    const receiver = await session.evaluate('receiver.getID()');
    await session.breakAtLines();
    await session.breakOnEvents('contextSwitch');
    await session.move('continue');
    await session.breakOnEvents();

    const { threads } = await session.request('threads');
    expect(threads.find(({ id }) => id === threadId).name).toMatch(
      new RegExp(`^Thread ${receiver}\\b.*blocked`),
    );
    const depth = (await session.frameNames(threadId)).indexOf('PortCB.do_receive');
    expect(await session.evaluate('receiver.getID()', { threadId, depth })).toBe(receiver);
    expect(await session.move('next', { threadId })).toMatchObject({ reason: 'step', threadId });
    expect(await session.line()).toBe('while (canGoOn(receiver) && isEmpty()) {');
  });

  it('shows a thread that is blocked in the kernel', async () => {
    const session = await debug({ events: ['pageFault'] });
    const { threadId } = session.stop!;
    await session.breakOnEvents('diskInterrupt');
    await session.move('continue');
    expect(session.stop?.threadId).not.toBe(threadId);
    expect(await session.frameNames(threadId)).toContain('PageFaultHandler.handlePageFault');
  });
});
