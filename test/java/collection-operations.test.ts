// Seeded sequences of collection operations, with iterators left open across changes, must do step by step what
// they do on a real JDK. The drivers are in operations/. OPERATION_SEEDS=50 searches further.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasJdk17, outputsOnJdk } from '../../scripts/jdk/run-on-jdk';
import { runJava } from './run-java';

const SEEDS = Number(process.env.OPERATION_SEEDS ?? 2);
const STEPS = 300;

/** After the collection: how many different elements there are, and how far apart. Multiples of 1024 collide. */
const SUBJECTS = {
  ListOperations: ['ArrayList<>()', 'LinkedList<>()', 'Vector<>()', 'CopyOnWriteArrayList<>()'],
  MapOperations: [
    'HashMap<>(), 60, 7',
    'HashMap<>(), 70, 1024',
    'HashMap<>(2, 1.5f), 40, 48',
    'LinkedHashMap<>(), 20, 5',
    'LinkedHashMap<>(4, 0.75f, true), 12, 1',
    'Hashtable<>(), 60, 33',
    'ConcurrentHashMap<>(), 60, 12',
    'TreeMap<>(), 30, 1',
    'TreeMap<>(Comparator.reverseOrder()), 30, 1',
  ],
  QueueOperations: [
    'HashSet<>(), 90, 256',
    'LinkedHashSet<>(), 20, 3',
    'TreeSet<>(), 40, 1',
    'LinkedList<>(), 12, 1',
    'ArrayDeque<>(), 30, 1',
    'ArrayDeque<>(1), 12, 1',
    'PriorityQueue<>(Comparator.comparingInt(element -> element / 8)), 60, 1',
    'PriorityBlockingQueue<>(), 40, 1',
    'ConcurrentLinkedQueue<>(), 12, 1',
    'ConcurrentLinkedDeque<>(), 12, 1',
    'LinkedBlockingQueue<>(9), 12, 1',
  ],
};

const read = (name) => readFileSync(`test/java/operations/${name}.java`, 'utf8');

const programs = Object.entries(SUBJECTS).flatMap(([driver, subjects]) =>
  subjects.map((subject) => ({
    subject,
    name: 'Main',
    source: `${read('Operations')}${read(driver)}
      public class Main {
        public static void main(String[] args) {
          for (int seed = 1; seed <= ${SEEDS}; seed++) new ${driver}(new ${subject}).run(seed, ${STEPS});
        }
      }`,
  })),
);

describe.runIf(process.env.CI || hasJdk17())('operations agree with the JDK', () => {
  let expected;
  beforeAll(() => void (expected = outputsOnJdk(programs).map((output) => output.split('\n'))));

  programs.forEach(({ subject, source }, index) =>
    test(subject, async () => {
      const { stdout, stderr, diagnostics, stop } = await runJava(source);
      expect({ stderr, diagnostics, stop }).toEqual({ stderr: '', diagnostics: [] });
      const actual = stdout.split('\n');
      // Everything after the first difference follows from it, so show only the steps that lead up to it.
      const difference = expected[index].findIndex((line, step) => line !== actual[step]);
      const lead = (lines) => lines.slice(Math.max(difference - 12, 0), difference + 1);
      expect(lead(actual)).toEqual(lead(expected[index]));
      expect(actual).toHaveLength(SEEDS * STEPS + 1);
    }),
  );
});
