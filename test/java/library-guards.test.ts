// What no JDK can be the oracle for: the library under the debugger, at the limits, and where it must decline.
import { describe, expect, test } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { checkDebuggerExpression } from '../../interpreter/compile';
import { WouldChangeRun } from '../../interpreter/execution/signals';
import { textOf } from '../../interpreter/library/lang/object-protocol';
import { compileJava, finish, runJava, SILENT, startJava } from './run-java';

const IMPORTS = ['io', 'text', 'util', 'util.concurrent', 'util.concurrent.atomic', 'util.stream'];

/** The body starts on line 2. */
function program(body) {
  const imports = IMPORTS.map((name) => `import java.${name}.*;`).join(' ');
  return `${imports} public class Main { public static void main(String[] args) throws Exception {\n${body}\n} }`;
}

/** Stops just after `it` has been declared. */
async function stopAt(initializer) {
  const parser = await loadParser();
  const compiled = (await compileJava(program(`var it = ${initializer};\nSystem.out.println();`))).program;
  const observer = { ...SILENT, step: ({ line }) => line === 3 };
  const { machine, main } = startJava(compiled, { observer });
  main.next();
  const frame = machine.stack.frames.at(-1);
  const scope = { method: frame.method, variables: frame.variables() };
  const look = (text) =>
    machine.look(() =>
      machine.evaluate(checkDebuggerExpression(parser, compiled, `(Object) (${text})`, scope), frame),
    );
  return { machine, look, show: (object) => finish(textOf(machine, object)) };
}

describe('under the debugger', () => {
  const ONE_TWO = 'List.of(1, 2)';
  const classes = [
    'ArrayList',
    'LinkedList',
    'Vector',
    'CopyOnWriteArrayList',
    'ArrayDeque',
    'PriorityQueue',
    'HashSet',
    'LinkedHashSet',
    'TreeSet',
    'ConcurrentLinkedQueue',
    'LinkedBlockingQueue',
  ];
  const collections = [
    ...classes.map((name) => `new ${name}<>(${ONE_TWO})`),
    'new ArrayList<>(List.of(0, 1, 2)).subList(1, 3)',
    `Collections.synchronizedSet(new TreeSet<>(${ONE_TWO}))`,
  ];

  test.each(collections)('%s can be read but not changed', async (initializer) => {
    const { machine, look, show } = await stopAt(initializer);
    expect(machine.contentsOf(look('it')).elements.map(show)).toEqual(['1', '2']);
    expect(show(look('it.stream().map(n -> n * 2).toList() + " " + it.contains(2)'))).toBe('[2, 4] true');
    for (const change of [
      'it.add(3)',
      'it.remove((Object) 1)',
      'it.removeIf(n -> true)',
      'it.addAll(List.of(4))',
    ]) {
      expect(() => look(change), change).toThrow(WouldChangeRun);
    }
    expect(show(look('it'))).toBe('[1, 2]');
  });

  const maps = ['HashMap', 'LinkedHashMap', 'Hashtable', 'TreeMap', 'ConcurrentHashMap'];
  test.each(maps)('a %s can be read but not changed', async (name) => {
    const { machine, look, show } = await stopAt(`new ${name}<>(Map.of("a", 1))`);
    expect(machine.contentsOf(look('it')).entries.flat().map(show)).toEqual(['a', '1']);
    expect(show(look('it.get("a") + " " + it.entrySet()'))).toBe('1 [a=1]');
    const changes = ['put("a", 2)', 'put("b", 2)', 'merge("a", 1, Integer::sum)', 'keySet().remove("a")'];
    for (const change of [...changes, 'entrySet().iterator().next().setValue(2)']) {
      expect(() => look(`it.${change}`), change).toThrow(WouldChangeRun);
    }
    expect(show(look('it'))).toBe('{a=1}');
  });

  test.each([
    [`${ONE_TWO}.iterator()`, 'it.hasNext()', 'it.next()'],
    ['new Hashtable<>(Map.of(1, 2)).keys()', 'it.hasMoreElements()', 'it.nextElement()'],
    ['Arrays.asList(1, 2)', 'it.contains(1)', 'it.set(0, 5)'],
    ['new AtomicInteger()', 'it.get() == 0', 'it.incrementAndGet()'],
    ['new Random(1)', 'new Random(1).nextInt(1) == 0', 'it.nextInt()'],
    ['Stream.of(1)', 'it != null', 'it.count()'],
    ['new File("log")', '!it.exists()', 'new FileWriter(it)'],
  ])('%s answers %s and refuses %s', async (initializer, question, change) => {
    const { look, show } = await stopAt(initializer);
    expect(show(look(question))).toBe('true');
    expect(() => look(change)).toThrow(WouldChangeRun);
  });
});

test.each([
  ['steps', 'IntStream.range(0, Integer.MAX_VALUE).sum();'],
  ['steps', 'List<Integer> list = new LinkedList<>(); while (true) list.add(0, 1);'],
  [
    'steps',
    'List<Object> list = new Vector<>(); Object absent = new Object(); while (!list.contains(absent)) list.add(1);',
  ],
  ['steps', 'Set<Integer> set = new HashSet<>(1 << 20); set.add(1); while (true) set.clear();'],
  ['memory', 'List<Object> list = new ArrayList<>(Arrays.asList(new Object[5_000_001])); list.addAll(list);'],
  ['memory', 'Collections.nCopies(Integer.MAX_VALUE, 1);'],
  ['memory', 'Arrays.copyOf(new int[1], Integer.MAX_VALUE);'],
  ['recursion', 'List<Object> list = new ArrayList<>(); list.add(List.of(list)); list.hashCode();'],
  ['memory', 'Stream.generate("x".repeat(100_000)::toUpperCase).toList();'],
  ['memory', 'Stream.generate("x".repeat(100_000)::toUpperCase).collect(Collectors.toList());'],
  ['steps', '"x".repeat(9_900_000).split("");'],
  ['steps', 'Deque<Integer> deque = new ArrayDeque<>(5_000_000); while (true) deque.clear();'],
  ['unsupported', 'Thread.currentThread().interrupt();'],
  ['unsupported', 'new Random() { protected int next(int bits) { return 1; } }.nextInt();'],
  ['unsupported', 'new LinkedBlockingQueue<Integer>().take();'],
  ['unsupported', 'new DecimalFormat("0.0E0");'],
  [
    'unsupported',
    'Set<Long> set = new HashSet<>(64); for (long n = 0; n < 9; n++) set.add(n << 32 | n); set.toString();',
  ],
])('stops for %s: %s', async (reason, body) => {
  expect((await runJava(program(body))).stop).toMatchObject({ reason, line: 2 });
});

test('files are written to memory, and only what was flushed', async () => {
  const { files } = await runJava(
    program(`try (PrintWriter writer = new PrintWriter("closed.txt")) { writer.println(1); }
      try (Writer writer = new FileWriter("closed.txt", true)) { writer.write("more"); }
      new FileWriter("forgotten.txt").write("lost");`),
  );
  expect(Object.fromEntries(files)).toEqual({ 'closed.txt': '1\nmore', 'forgotten.txt': '' });
});

test("an unseeded Random follows the run's seed", async () => {
  const source = program('System.out.print(new Random().nextLong() + " " + new Random().nextLong());');
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => runJava(source, { seed })));
  expect(again.stdout).toBe(first.stdout);
  expect(new Set(`${first.stdout} ${other.stdout}`.split(' ')).size).toBe(4);
});
