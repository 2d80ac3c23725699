import { describe, expect, it } from 'vitest';
import { debug } from './debug-session';

describe('data breakpoints', () => {
  it('find who last changed a field, which is the caller when the value comes from a call', async () => {
    const session = await debug({ events: ['do_kill'] });
    const serial = await session.evaluate('serial');
    await session.watch(['This', 'serial']);
    expect(await session.linesAfter('reverseContinue')).toEqual(['task.serial = nextSerial();']);
    expect(session.stop).toMatchObject({
      reason: 'data breakpoint',
      description: expect.stringContaining(`from 0 to ${serial}`),
    });
    expect(await session.evaluate('task.serial')).toBe('0');
    await session.move('continue');
    expect(await session.evaluate('task.serial')).toBe(serial);
  });

  it('watch a static field in both directions, under a condition', async () => {
    const session = await debug({ events: ['do_create'] });
    await session.watch(['Statics', 'created'], { condition: 'created % 2 == 0' });
    await session.move('continue');
    await session.move('continue');
    expect(await session.evaluate('created')).toBe('4');
    expect(await session.linesAfter('reverseContinue', 'reverseContinue')).toEqual([
      'created++;',
      'created++;',
    ]);
    expect(await session.evaluate('created')).toBe('1');
  });

  it("watch a collection's contents in both directions", async () => {
    const session = await debug({ lines: ['threads.get(0).kill();'] });
    const size = Number(await session.evaluate('threads.size()'));
    await session.watch(['This', 'threads']);
    expect((await session.move('continue'))?.reason).toBe('data breakpoint');
    expect(await session.evaluate('threads.size()')).toBe(String(size - 1));
    expect(await session.linesAfter('reverseContinue')).toEqual([
      'return threads.remove(thread) ? SUCCESS : FAILURE;',
    ]);
    expect(await session.evaluate('threads.size()')).toBe(String(size));
    await session.move('reverseContinue');
    expect(await session.line()).toMatch(/threads\.(add|remove)\(thread\)/);
  });

  it('watch a collection that only a local variable holds', async () => {
    const session = await debug({
      edits: {
        '// more of init':
          'Map<String, Integer> seen = new HashMap<>();\nseen.put("a", 1);\nseen.put("a", 1);\nkills = 0;',
      },
      lines: ['kills = 0;'],
    });
    await session.watch(['Locals', 'seen']);
    await session.move('reverseContinue');
    expect(await session.evaluate('seen.size()')).toBe('0');
    expect((await session.frames())[0].line).toBe(session.lineOf('seen.put'));
  });

  it("watch a task's status in both directions", async () => {
    const session = await debug({ events: ['do_kill'] });
    await session.watch(['This', 'status']);
    expect((await session.move('continue'))?.description).toMatch(
      /^status of Task \d+ changes from TaskLive to TaskTerm/,
    );
    expect(await session.linesAfter('reverseContinue', 'reverseContinue')).toEqual([
      'setStatus(TaskTerm);',
      'task.setStatus(TaskLive);',
    ]);
  });

  it("watch the status of a built-in module's thread", async () => {
    const session = await debug({ lines: ['threads.get(0).kill();'] });
    await session.watch(['This', 'threads', '[0]', 'status']);
    expect((await session.move('continue'))?.description).toMatch(/to ThreadKill$/);
    const killed = await session.position();
    await session.move('reverseContinue');
    expect(await session.frameNames()).toContain('TaskCB.do_kill');
    expect((await session.move('reverseContinue'))?.description).toMatch(/^status of Thread \d+ changes/);
    expect(await session.position()).toBeLessThan(killed - 1);
  });

  it('take a path, and say what they cannot watch', async () => {
    const session = await debug({ lines: ['return task;'] });
    const ask = (name, variablesReference?) =>
      session.request('dataBreakpointInfo', { name, variablesReference });
    expect(await ask('task.serial')).toMatchObject({
      dataId: expect.any(String),
      description: 'serial of Task 1',
    });
    expect(await ask('path')).toMatchObject({
      dataId: null,
      description: expect.stringContaining('watches a field'),
    });
    const copy = await session.request('evaluate', { expression: 'new ArrayList<>(task.threads)' });
    expect(await ask('[0]', copy.variablesReference)).toMatchObject({
      dataId: null,
      description: expect.stringContaining('no part of the run'),
    });
  });
});
