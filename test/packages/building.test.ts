// What is refused or warned of before anything runs.
import { expect, test } from 'vitest';
import { BUILD_RULES } from '../../simulator/report/build-rules';
import { checkJava, edited, readSources } from './check-java';
import { inCreate, TASKS } from './in-create';

const THREADS = readSources('examples/threads');
const refusals = [
  ['compile-error', 'invalid', inCreate('int count = "none";')],
  ['missing-method', 'invalid', edited(TASKS, [['do_kill()', 'doKill()']])],
  [
    'missing-method',
    'invalid',
    edited(TASKS, [['public int do_getPortCount', 'public long do_getPortCount']]),
  ],
  ['missing-method', 'invalid', edited(TASKS, [['public void do_addFile', 'void do_addFile']])],
  ['missing-class', 'invalid', { 'TimerInterruptHandler.java': THREADS['TimerInterruptHandler.java'] }],
  ['built-in-class', 'clean', { 'ThreadCB.java': THREADS['ThreadCB.java'] }],
  [
    'deferred-types',
    'clean',
    inCreate(
      'java.util.List<Enum<? extends Enum<?>>> bounded = null; java.util.List<Enum<?>> open = bounded;',
    ),
  ],
  ['hidden-api', 'warning', inCreate('task.getStatus();')],
];

test.each(refusals)('%s gives the verdict %s', (rule, verdict, sources) => {
  expect(checkJava(sources, { plan: [{ seed: 1 }] })).toMatchObject({
    verdict,
    findings: [{ rule, line: expect.any(Number) }],
  });
});

test("the import of a package that the jar hides is a warning, and a template's imports are none", () => {
  const importing = (name) =>
    checkJava(edited(THREADS, [['import osp.Tasks.*;', `import osp.Tasks.*; import osp.${name}.*;`]]), {
      plan: [],
    });
  expect(importing('Ports').findings).toMatchObject([{ rule: 'hidden-api' }]);
  expect(importing('EventEngine').findings).toEqual([]);
});

test("a member that only the jar's insides have is our limit", () => {
  expect(checkJava(inCreate('printableShortStatus(TaskLive);')).findings).toMatchObject([
    { rule: 'unsupported-java' },
  ]);
});

test('every such rule is tried', () => {
  expect(new Set(refusals.map(([rule]) => rule))).toEqual(
    new Set(Object.values(BUILD_RULES).map((rule) => rule.id)),
  );
});

test('a method of their own may have the name of one that the jar hides', () => {
  expect(
    checkJava(
      edited(TASKS, [
        ['private String swapPath', 'public int getStatus() { return 7; }\nprivate String swapPath'],
      ]),
    ).findings,
  ).toEqual([]);
});
