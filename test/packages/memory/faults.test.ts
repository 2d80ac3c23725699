import { expect, test } from 'vitest';
import { MEMORY_RULES } from '../../../simulator/kernel/memory/rules';
import { checkBuild, planRuns } from '../../../simulator/check';
import { compileJava, edited, lineOf, SHORT_RUN } from '../check-java';
import { FAULTS } from './faults';

const parameters = { ...SHORT_RUN, FramesOfPhysicalMemory: 6, SimulationLength: 20_000 };

/** What `osp2 check` would meet first. Stopping there keeps the suite quick. */
function firstFinding(sources) {
  const { build, findings } = compileJava(sources);
  expect(findings).toEqual([]);
  for (const run of planRuns(build, 1)) {
    const [finding] = checkBuild(build, { parameters, plan: [run] }).report.findings;
    if (finding) return finding;
  }
  return undefined;
}

test.each(FAULTS)('$name: $rule in $method', ({ rule, method, line, edits, sources }) => {
  const faulty = edited(sources, edits);
  const finding = firstFinding(faulty);
  expect(finding).toMatchObject({ rule, method });
  expect(lineOf(faulty, finding)).toContain(line);
});

test('every rule has a planted fault', () => {
  const ids = Object.values(MEMORY_RULES).map(({ id }) => id);
  expect(new Set(FAULTS.map(({ rule }) => rule))).toEqual(new Set(ids));
});
