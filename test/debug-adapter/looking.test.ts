import { describe, expect, it } from 'vitest';
import { debug } from './debug-session';

const SAMPLES = {
  '// more of init': `
    char letter = 'x';
    char[] quotes = { 39, 34, 10 };
    double ratio = 2;
    long big = 1L << 40;
    int[] numbers = new int[5000];
    for (int i = 0; i < numbers.length; i++) numbers[i] = i * i;
    Map<String, List<Integer>> table = new TreeMap<>();
    table.put("a", List.of(1, 2));
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    Node node = new Node();
    node.next = node;
    System.out.println(letter + " " + numbers[2] + " " + node.next);`,
  '// more members': `
    static class Node {
      Node next;
      public String toString() { return next == null ? "last" : next.toString(); }
    }
    static int forever() { while (true) {} }`,
};
const withSamples = () => debug({ edits: SAMPLES, lines: ['letter + " "'] });

describe('variables', () => {
  it("come in four scopes, with the student's fields beside the kernel's books", async () => {
    const session = await debug({ events: [{ name: 'do_addThread', hitCondition: '2' }] });
    const { scopes } = await session.request('scopes', { frameId: (await session.frames())[0].id });
    expect(scopes.map(({ name }) => name)).toEqual(['Locals', 'This', 'Statics', 'Kernel']);
    expect(Object.keys(await session.values('Locals'))).toEqual(['this', 'thread']);
    expect(await session.values('This')).toMatchObject({
      files: expect.stringMatching(/^ArrayList \(size \d\) \[Openfile\(/),
      'files (kernel)': expect.stringContaining('Openfile('),
      status: 'TaskLive',
    });
    expect(await session.values('This', 'files', '[0]')).toMatchObject({
      path: expect.stringMatching(/^\/vm\/\d/),
    });
    expect(await session.values('Statics')).toMatchObject({ kills: '0' });
    expect(await session.values('Kernel')).toMatchObject({ time: await session.evaluate('HClock.get()') });
    expect(await session.values('Kernel', 'tasks', '[0]')).toMatchObject({ serial: '10', id: '1' });
  });

  it('are shown as Java writes them, with cycles safe and large collections in pages', async () => {
    const session = await withSamples();
    expect(await session.values('Locals')).toEqual({
      letter: "'x'",
      quotes: String.raw`char[] (size 3) ['\'', '"', '\n']`,
      ratio: '2.0',
      big: '1099511627776',
      numbers: 'int[] (size 5000) [0, 1, 4, 9, 16, …]',
      table: expect.stringMatching(/^TreeMap \(size 1\) \{"a"=\w+ \(size 2\)\}$/),
      loop: 'ArrayList (size 1) [ArrayList (size 1)]',
      node: expect.stringMatching(/^Node #\d+$/),
    });
    expect(await session.values('Locals', 'table', '[0]', 'value')).toEqual({ '[0]': '1', '[1]': '2' });
    expect(Object.keys(await session.values('Locals', 'node', 'next', 'next'))).toEqual(['next']);
    const numbers = (await session.children(await session.referenceOf(['Locals']))).find(
      ({ name }) => name === 'numbers',
    )!;
    expect(numbers.indexedVariables).toBe(5000);
    expect(
      await session.children(numbers.variablesReference, { filter: 'indexed', start: 4998, count: 100 }),
    ).toMatchObject([
      { name: '[4998]', value: String(4998 ** 2), evaluateName: 'numbers[4998]' },
      { name: '[4999]' },
    ]);
  });

  it('show an object whose superclass has yet to be constructed', async () => {
    const session = await debug({
      edits: { '// more members': 'public TaskCB() {\nsuper();\n}' },
      lines: ['super();'],
    });
    expect((await session.values('Locals')).this).toMatch(/^TaskCB #\d+$/);
    await session.move('next');
    expect(await session.values('This')).toMatchObject({ id: '1', serial: '0' });
  });

  it('include what a lambda or an inner class has captured', async () => {
    const session = await debug({
      edits: {
        'kills++;': `int factor = 3;
          List.of(1, 2).forEach(each -> kills += each * factor);
          new Runnable() { public void run() {
            kills -= factor;
          } }.run();`,
      },
      lines: [{ at: 'each * factor', condition: 'each == 2' }, 'kills -= factor'],
    });
    expect((await session.frameNames())[0]).toBe('lambda in TaskCB.do_kill');
    expect(await session.values('Locals')).toMatchObject({ each: '2', factor: '3' });
    await session.move('continue');
    expect(await session.evaluate('kills / factor + " " + (serial > 0)')).toBe('"3 true"');
  });

  it('expire at a move', async () => {
    const session = await debug({ events: ['do_kill'] });
    const reference = await session.referenceOf(['This']);
    await session.move('stepBack');
    await session.referenceOf(['Locals']);
    await expect(session.children(reference)).rejects.toThrow('expired');
  });
});

describe('evaluation', () => {
  it('runs Java in any frame, with method calls and the members that the jar hides', async () => {
    const session = await debug({ events: [{ name: 'do_addFile', hitCondition: '1' }] });
    const depth = (await session.frameNames()).indexOf('TaskCB.do_create');
    expect(await session.evaluate('path.length() + task.serial', { depth, context: 'hover' })).toBe('15');
    expect(await session.evaluate('getStatus() == TaskLive')).toBe('true');
    expect(await session.evaluate('List.of(1, 2).stream().map(n -> n * serial).toList().toString()')).toBe(
      '"[10, 20]"',
    );
    await expect(session.evaluate('path')).rejects.toThrow('path');
    await expect(session.evaluate('files.get(3)')).rejects.toThrow(
      'java.lang.IndexOutOfBoundsException: Index 3',
    );
  });

  it('cuts off a runaway expression', async () => {
    const session = await withSamples();
    await expect(session.evaluate('forever()')).rejects.toThrow('cut off');
    await expect(session.evaluate('node.toString()')).rejects.toThrow('cut off');
    await expect(session.evaluate('++kills + forever()')).rejects.toThrow('cut off');
    expect(await session.evaluate('kills')).toBe('0');
  });

  it('never changes the run, and says so when an expression would have', async () => {
    const untouched = await (await debug()).finish();
    const session = await debug({ lines: ['threads.get(0).kill();'] });
    const before = await session.state();
    expect(await session.evaluate('files.remove(0)', { context: 'repl' })).toMatch(/^Openfile\(/);
    expect(session.output('console')).toContain('The run is unchanged');
    for (const expression of [
      'kills = 50',
      'threads.get(0).kill()',
      'Math.random()',
      'new Object().hashCode()',
      'create()',
      'System.out.println("no")',
    ]) {
      await session.evaluate(expression);
    }
    await expect(session.evaluate('getPageTable().deallocateMemory()')).rejects.toThrow(
      'It would break a rule',
    );
    expect(await session.state()).toEqual(before);
    expect(await session.finish()).toEqual(untouched);
    expect(session.output('stdout')).toBe(untouched.stdout);
  });

  it('completes names and members', async () => {
    const session = await debug({ events: ['do_addThread'] });
    const frameId = (await session.frames())[0].id;
    const complete = async (text) =>
      (await session.request('completions', { frameId, text, column: text.length + 1 })).targets.map(
        ({ label }) => label,
      );
    expect(await complete('1 + thr')).toEqual(expect.arrayContaining(['thread', 'threads']));
    expect(await complete('threads.get(0).')).toEqual(expect.arrayContaining(['getID', 'kill']));
    expect(await complete('this.')).toContain('serial');
  });
});

describe('Set Variable', () => {
  it('sets locals, fields and elements, with the conversions of an assignment', async () => {
    const session = await withSamples();
    expect(await session.set(['Locals', 'letter'], '(char) (letter + 1)')).toBe("'y'");
    expect(await session.set(['Locals', 'big'], '3')).toBe('3');
    expect(await session.set(['Locals', 'numbers', '[2]'], '-1')).toBe('-1');
    expect(await session.set(['Locals', 'node', 'next'], 'new Node()')).toBe('last');
    expect(await session.evaluate('big * big')).toBe('9');
    await session.move('next');
    expect(session.output('stdout')).toBe('y -1 last\n');
  });

  it('sets the elements of a list to what it is declared to hold, also on replay', async () => {
    const lists = `List<Integer> linked = new LinkedList<>(List.of(1, 2));
      List<List<String>> nested = List.of(Arrays.asList("a"));
      Vector raw = new Vector(linked);
      List<? extends Number> unknown = linked;
      kills = 0;
      System.out.println(linked + " " + nested + " " + raw + " " + new Object().hashCode());`;
    const session = await debug({ edits: { '// more of init': lists }, lines: ['kills = 0;'] });
    expect(await session.set(['Locals', 'linked', '[1]'], '1000')).toBe('1000');
    await session.set(['Locals', 'nested', '[0]', '[0]'], '"b"');
    await session.set(['Locals', 'raw', '[0]'], '"any"');
    await expect(session.set(['Locals', 'linked', '[0]'], '"one"')).rejects.toThrow('String');
    await expect(session.set(['Locals', 'unknown', '[0]'], '1.5')).rejects.toThrow('Only your own');
    await expect(session.set(['Locals', 'nested', '[0]'], 'null')).rejects.toThrow('UnsupportedOperation');
    await session.move('next');
    await session.move('next');
    const printed = session.output('stdout');
    expect(printed).toContain('[1, 1000] [[b]] [any, 2] ');
    await session.move('reverseContinue');
    expect((await session.finish()).stdout).toContain(printed);
  });

  it("refuses a wrong type, a side effect and the kernel's books", async () => {
    const session = await debug({ events: ['do_kill'] });
    await expect(session.set(['This', 'serial'], '"one"')).rejects.toThrow('String');
    await expect(session.set(['This', 'serial'], '++kills')).rejects.toThrow('would change the run');
    await expect(session.set(['This', 'priority'], '3')).rejects.toThrow('Only your own');
    expect(await session.evaluate('kills')).toBe('0');
  });

  it('is made again on replay, until an earlier edit replaces its future', async () => {
    const session = await debug({ lines: ['System.out.println("task "'] });
    await session.move('continue');
    await session.set(['Locals', 'task', 'serial'], '21');
    await session.set(['Statics', 'created'], '50');
    await session.move('continue');
    const third = await session.state();
    expect(await session.evaluate('task.serial')).toBe('510');
    await session.move('reverseContinue');
    expect(await session.evaluate('task.serial')).toBe('21');
    await session.move('reverseContinue');
    expect(await session.evaluate('created')).toBe('1');
    await session.move('continue');
    await session.move('continue');
    expect(await session.state()).toEqual(third);

    await session.move('reverseContinue');
    await session.move('reverseContinue');
    await session.set(['Statics', 'created'], '7');
    expect((await session.finish()).stdout).toMatch(/^task 10\ntask 80\ntask 90\n/);
    expect(session.output('stdout')).toMatch(/^task 10\ntask 21\ntask 10\ntask 80\n/);
  });
});
