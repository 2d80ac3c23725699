import { describe, expect, test } from 'vitest';
import { IN_A_LIST, taskSource, type ThreadKeeping } from './task-source';
import { watch, type WatchedSimulation } from './watched-simulation';

const CORRECT: Record<string, ThreadKeeping & { found: string[] }> = {
  'a list': { ...IN_A_LIST, found: ['crew'] },
  'a GenericList': {
    fields: 'GenericList a = new GenericList();',
    add: 'a.append(thread);',
    remove: 'a.remove(thread);',
    collect:
      'for (Enumeration e = a.forwardIterator(); e.hasMoreElements(); ) all.add((ThreadCB) e.nextElement());',
    found: ['a'],
  },
  'a map': {
    fields: 'Map<ThreadCB, ThreadCB> known = new LinkedHashMap<>();',
    add: 'known.put(thread, thread);',
    remove: 'known.remove(thread);',
    collect: 'all.addAll(known.values());',
    found: ['known'],
  },
  'an array that keeps leftovers past its count': {
    fields: 'ThreadCB[] slots = new ThreadCB[99]; int used;',
    add: 'slots[used++] = thread;',
    remove: 'for (int i = 0; i < used; i++) if (slots[i] == thread) slots[i] = slots[--used];',
    collect: 'for (int i = 0; i < used; i++) all.add(slots[i]);',
    found: ['slots'],
  },
  'hand-made nodes': {
    fields: 'static class Node { ThreadCB item; Node next; } Node head = new Node();',
    add: 'Node node = new Node(); node.item = thread; node.next = head.next; head.next = node;',
    remove:
      'Node node = head; while (node.next.item != thread) node = node.next; node.next = node.next.next;',
    collect: 'for (Node node = head.next; node != null; node = node.next) all.add(node.item);',
    found: ['head'],
  },
  'a static map of lists': {
    fields:
      'static Map<TaskCB, List<ThreadCB>> byTask = new HashMap<>(); { byTask.put(this, new ArrayList<ThreadCB>()); }',
    add: 'byTask.get(this).add(thread);',
    remove: 'byTask.get(this).remove(thread);',
    collect: 'all.addAll(byTask.get(this));',
    found: ['byTask'],
  },
  'a helper that also remembers the dead': {
    fields:
      'static class Books { List dead = new ArrayList(), live = new ArrayList(); } Books books = new Books();',
    add: 'books.live.add(thread);',
    remove: 'books.live.remove(thread); books.dead.add(thread);',
    collect: 'for (Object thread : books.live) all.add((ThreadCB) thread);',
    found: ['books.live'],
  },
  'two lists that share the work': {
    fields: 'List<ThreadCB> odd = new ArrayList<>(), even = new ArrayList<>(); int turn;',
    add: '(turn++ % 2 == 0 ? even : odd).add(thread);',
    remove: 'odd.remove(thread); even.remove(thread);',
    collect: 'all.addAll(odd); all.addAll(even);',
    found: ['even', 'odd'],
  },
};

function mismatches(run: WatchedSimulation) {
  const rows = run.view('Tasks').tasks.flatMap((task) => task.tables.flatMap((table) => table.rows));
  return rows.flatMap(({ key, comparison }) =>
    comparison?.mismatch ? [{ key, ...comparison.mismatch }] : [],
  );
}

describe('a correct solution', () => {
  test.each(Object.entries(CORRECT))('with %s is found, and never marked as faulty', async (_, keeping) => {
    const run = await watch({ 'TaskCB.java': taskSource(keeping) }, { SimulationLength: 25_000 });
    const found = new Set<string>();
    const stops = run.stops(13);
    while (!stops.next().done) {
      expect(mismatches(run).filter((mismatch) => mismatch.isFault)).toEqual([]);
      for (const name of run.view('Tasks').tasks.at(0)?.tables[0].collections ?? []) found.add(name);
    }
    expect(run.simulation.report().verdict).toBe('clean');
    expect([...found]).toEqual(expect.arrayContaining(keeping.found));
  });

  test('shows an update in mid-flight as under way', async () => {
    const run = await watch({
      'TaskCB.java': taskSource({ ...IN_A_LIST, add: 'crew.add(thread); int after = 0;' }),
    });
    run.runToCall('TaskCB.addThread');
    run.runTo(() => mismatches(run).length > 0);
    expect(mismatches(run)).toMatchObject([{ isFault: false, text: 'do_addThread is under way' }]);
  });
});

describe('a faulty solution', () => {
  test.each([
    ['missing', 'TaskCB.addThread', { ...IN_A_LIST, add: '' }],
    [
      'missing',
      'TaskCB.addThread',
      {
        ...CORRECT['a GenericList'],
        fields: 'GenericList threadList = new GenericList(), a = new GenericList();',
        add: '',
      },
    ],
    ['repeated', 'TaskCB.addThread', { ...IN_A_LIST, add: 'crew.add(thread); crew.add(thread);' }],
    ['stale', 'TaskCB.removeThread', { ...IN_A_LIST, remove: '' }],
    ['stale', 'TaskCB.removeThread', { ...CORRECT['a map'], remove: '' }],
  ])('has a %s row after %s', async (kind, wrapper, keeping) => {
    const run = await watch({ 'TaskCB.java': taskSource(keeping) });
    run.runToCall(wrapper);
    const key = run.simulation.activity!.calls.at(-1)!.parameters[0];
    run.runTo((moment) => moment.kind === 'finding');
    expect(mismatches(run)).toContainEqual(
      expect.objectContaining({ key: (key as { label: string }).label, kind, isFault: true }),
    );
  });
});

test('built-in modules have no collections to compare', async () => {
  const run = await watch();
  run.runToCall('TaskCB.kill');
  const tables = run.view('Tasks').tasks.flatMap((task) => task.tables);
  expect(tables.flatMap((table) => table.rows).length).toBeGreaterThan(0);
  expect(tables.flatMap((table) => table.collections)).toEqual([]);
});
