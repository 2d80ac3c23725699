// Recognises the failures that the course jar also shows on correct code. They are explained, and never hidden.
import { loadProject } from '../host/load-project';
import { checkBuild } from '../simulator/check';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { findingOf, type Finding } from '../simulator/report/finding';
import type { CourseOptions } from './course-contract';
import type { TalliedFinding } from './tally';

const FAMILIES: readonly { readonly name: string; readonly pattern: RegExp }[] = [
  {
    name: 'a mismatch in its books on frames and pages',
    pattern: /Discrepancy in .*\b(Frame|Page)\(|^(Frame|Page)\(.*\bsays\b.*\bbut\b/s,
  },
  { name: 'a missed dispatch after a page fault', pattern: /interrupt\(PageFault\).*dispatch\(\)/ },
];

/** The jar fails about one correct run in ten, so in a long tally its own failure may come more than once. */
const MAX_SHARE_OF_RUNS = 0.2;

export function familyOf({ rule, message }: Finding): string | undefined {
  if (rule !== COURSE_RULES.error.id && rule !== COURSE_RULES.warning.id) return undefined;
  return FAMILIES.find(({ pattern }) => pattern.test(message))?.name;
}

export async function falseAlarmNotes(
  folder: string,
  options: CourseOptions,
  tallied: readonly TalliedFinding[],
  runCount: number,
): Promise<Finding[]> {
  const rare = tallied.filter(
    (each) =>
      familyOf(each.finding) && runCount > 1 && each.runCount <= Math.max(1, runCount * MAX_SHARE_OF_RUNS),
  );
  if (rare.length === 0 || !(await isCleanOnBuiltin(folder, options))) return [];
  return rare.map(({ finding, runCount: count }) => {
    const { file, line, method, severity } = finding;
    const message =
      `The ${severity} "${finding.message.split('\n')[0]}" is probably the jar's own. It is known to report ` +
      `${familyOf(finding)} on correct code, this came in only ${count} of ${runCount} runs, and the built-in engine finds nothing.`;
    return findingOf(COURSE_RULES.falseAlarm, message, { file, line, method });
  });
}

async function isCleanOnBuiltin(folder: string, options: CourseOptions): Promise<boolean> {
  const { build, parameters } = await loadProject(folder, options);
  if (!build) return false;
  return checkBuild(build, { parameters, userOption: options.userOption }).report.verdict === 'clean';
}
