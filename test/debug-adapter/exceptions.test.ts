import { describe, expect, it } from 'vitest';
import { debug } from './debug-session';

const UNCAUGHT = { 'kills++;': 'try {\nthreads.get(99);\n} finally {\nkills++;\n}' };
const CAUGHT = {
  '// more of init':
    'try { kills /= 0; } catch (ArithmeticException e) {}\ntry { Integer.parseInt("x"); } catch (RuntimeException e) {}',
};
const WARNING = { '// more of init': 'osp.Utilities.MyOut.warning("init", "look here");' };

describe('stops on findings and exceptions', () => {
  it('stop on a broken rule by default, on its line, with its explanation', async () => {
    const session = await debug({ edits: { 'setStatus(TaskTerm);': '' } });
    expect(session.stop?.reason).toBe('exception');
    const [finding] = session.bodiesOf('osp2/findings')[0].findings;
    expect((await session.frames())[0]).toMatchObject({ name: 'TaskCB.do_kill', line: finding.line });
    const { exceptionId, description } = await session.request('exceptionInfo');
    expect(exceptionId).toBe(finding.rule);
    expect(description).toContain(finding.message);
    expect(description).toContain(finding.hint);
    expect(await session.evaluate('kills')).toBe('1');
    expect((await session.finish()).verdict).toBe('error');
  });

  it('stop once for an uncaught exception, where it is thrown', async () => {
    const session = await debug({ edits: UNCAUGHT });
    expect(await session.line()).toBe('threads.get(99);');
    expect(await session.request('exceptionInfo')).toMatchObject({
      exceptionId: 'java.lang.IndexOutOfBoundsException',
      breakMode: 'unhandled',
      details: { stackTrace: expect.stringContaining('TaskCB.do_kill(TaskCB.java:') },
    });
    expect((await session.values('Locals', 'Exception')).message).toContain('Index 99');
    expect(await session.move('continue')).toBeUndefined();
  });

  it('stop once also when the exception is reported under a rule of its own', async () => {
    const session = await debug({
      edits: { 'kills++;': 'for (ThreadCB thread : threads) threads.add(thread);' },
    });
    expect((await session.request('exceptionInfo')).exceptionId).toBe(
      'java.util.ConcurrentModificationException',
    );
    expect(await session.move('continue')).toBeUndefined();
  });

  it('stop on the finding of an uncaught exception if only errors are on', async () => {
    const session = await debug({ edits: UNCAUGHT, filters: ['error'] });
    expect((await session.request('exceptionInfo')).exceptionId).toBe('uncaught-exception');
    expect(await session.line()).toBe('threads.get(99);');
  });

  it('stop after a restart on an exception that only the errors filter takes', async () => {
    const session = await debug({ edits: UNCAUGHT, attributes: { stopOnEntry: true } });
    const filterOptions = [{ filterId: 'uncaught', condition: 'IndexOutOfBoundsException' }];
    await session.request('setExceptionBreakpoints', { filters: ['error'], filterOptions });
    expect(await session.linesAfter('continue')).toEqual(['threads.get(99);']);
    session.edit({ 'threads.get(99);': 'kills /= 0;' });
    expect(await session.linesAfter('restart', 'continue')).toEqual(['created = 0;', 'kills /= 0;']);
  });

  it('pass caught exceptions unless asked, and can be limited to a class', async () => {
    const session = await debug({ edits: CAUGHT, events: ['do_create'] });
    expect(session.stop?.reason).toBe('function breakpoint');
    const filterOptions = [{ filterId: 'caught', condition: 'ArithmeticException' }];
    await session.request('setExceptionBreakpoints', { filters: [], filterOptions });
    await session.move('reverseContinue');
    expect(await session.line()).toContain('kills /= 0');
    await session.request('setExceptionBreakpoints', { filters: ['caught'] });
    await session.move('continue');
    expect(await session.request('exceptionInfo')).toMatchObject({
      exceptionId: 'java.lang.NumberFormatException',
      breakMode: 'always',
    });
  });

  it('stop on a warning unless that filter is off', async () => {
    const session = await debug({ edits: WARNING });
    expect(session.stop?.text).toContain('look here');
    await session.request('setExceptionBreakpoints', { filters: ['error'] });
    expect(await session.move('restart')).toBeUndefined();
    expect(session.bodiesOf('osp2/finished')[0].report.verdict).toBe('warning');
  });

  it('stop on endless recursion, with its stack in pages', async () => {
    const session = await debug({
      edits: {
        '// more of init': 'descend(0);',
        '// more members': 'static void descend(int depth) { descend(depth + 1); }',
      },
    });
    expect((await session.request('exceptionInfo')).exceptionId).toBe('endless-recursion');
    const { stackFrames, totalFrames } = await session.request('stackTrace', { startFrame: 10, levels: 2 });
    expect(stackFrames).toHaveLength(2);
    const { result } = await session.request('evaluate', { expression: 'depth', frameId: stackFrames[0].id });
    // Ten frames lie above this one, and init and its wrapper below the first.
    expect(Number(result)).toBe(totalFrames - 10 - 2 - 1);
  });

  it('say what is wrong with a filter', async () => {
    const session = await debug({ attributes: { stopOnEntry: true } });
    const { breakpoints } = await session.request('setExceptionBreakpoints', {
      filters: ['all'],
      filterOptions: [
        { filterId: 'error', condition: 'no-such-rule' },
        { filterId: 'caught', condition: 'NoSuchThing' },
      ],
    });
    expect(breakpoints.map(({ message }) => message)).toEqual(
      ['no exception filter "all"', 'no rule "no-such-rule"', 'no exception class'].map((text) =>
        expect.stringContaining(text),
      ),
    );
  });

  it('show a line from an earlier call as such, and go back to that call', async () => {
    const session = await debug({ edits: { 'files.add(file);': 'kills += 0;' } });
    const [finding] = session.bodiesOf('osp2/findings')[0].findings;
    const [top] = await session.frames();
    expect(top).toMatchObject({ name: 'do_addFile (an earlier call)', line: finding.line });
    expect((await session.request('exceptionInfo')).description).toContain('earlier call of do_addFile');
    await session.move('restartFrame', { frameId: top.id });
    expect(await session.position()).toBe(finding.callPosition);
    expect(await session.line()).toContain('void do_addFile');
    expect(await session.linesAfter('next')).toEqual(['kills += 0;']);
  });
});
