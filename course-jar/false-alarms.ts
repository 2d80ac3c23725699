// Recognises the failures that the course jar also shows on correct code. They are explained, and never hidden.
import { checkProject } from '../host/check-project';
import { loadProject } from '../host/load-project';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { findingOf, type Finding } from '../simulator/report/finding';
import type { CourseOptions } from './course-contract';
import type { TalliedFinding } from './tally';

interface Family {
  readonly pattern: RegExp;
  /** Completes "It is known to report". */
  readonly description: string;
  /** It can come in most runs, so only the built-in engine, which checks the same duty, tells it from a true error. */
  readonly isFrequent?: true;
  /** In place of the rule's, which counts on a second run. */
  readonly hint?: string;
}

const FAMILIES: readonly Family[] = [
  {
    pattern: /Discrepancy in .*\b(Frame|Page)\(|^(Frame|Page)\(.*\bsays\b.*\bbut\b/s,
    description: 'a mismatch in its books on frames and pages on correct code',
  },
  {
    pattern: /interrupt\(PageFault\).*dispatch\(\)/,
    description: 'a missed dispatch after a page fault on correct code',
  },
  {
    pattern: /^Frame\(\d+\) was set dirty on memory read/,
    description:
      'this when a second thread writes to a page that is valid while its fault goes on, as under prepaging',
    isFrequent: true,
    hint: 'Your grader may well meet it too. It does not come if you fetch ahead before the faulting page is valid.',
  },
];

/** The jar fails about one correct run in ten, so in a long tally its own failure may come more than once. */
const MAX_SHARE_OF_RUNS = 0.2;

/** Whether more runs could show that the failure is the jar's own. */
export function mayBeChance(finding: Finding): boolean {
  const family = familyOf(finding);
  return family !== undefined && !family.isFrequent;
}

export async function falseAlarmNotes(
  folder: string,
  options: CourseOptions,
  tallied: readonly TalliedFinding[],
  totalRuns: number,
): Promise<Finding[]> {
  const notes = tallied.flatMap((each) => noteOn(each, totalRuns) ?? []);
  return notes.length > 0 && (await isCleanOnBuiltin(folder, options)) ? notes : [];
}

function familyOf({ rule, message }: Finding): Family | undefined {
  if (rule !== COURSE_RULES.error.id && rule !== COURSE_RULES.warning.id) return undefined;
  return FAMILIES.find(({ pattern }) => pattern.test(message));
}

function noteOn({ finding, runCount }: TalliedFinding, totalRuns: number): Finding | undefined {
  const family = familyOf(finding);
  const isRare = totalRuns > 1 && runCount <= Math.max(1, totalRuns * MAX_SHARE_OF_RUNS);
  if (!family || !(isRare || family.isFrequent)) return undefined;
  const { file, line, method, severity } = finding;
  const rarity = family.isFrequent ? '' : `, this came in only ${runCount} of ${totalRuns} runs`;
  const message =
    `The ${severity} "${finding.message.split('\n')[0]}" is probably the jar's own. It is known to report ` +
    `${family.description}${rarity}, and the built-in engine finds nothing.`;
  const { hint = COURSE_RULES.falseAlarm.hint } = family;
  return findingOf(COURSE_RULES.falseAlarm, message, { file, line, method, hint });
}

async function isCleanOnBuiltin(folder: string, options: CourseOptions): Promise<boolean> {
  const { runs } = checkProject(await loadProject(folder, options), { userOption: options.userOption });
  return runs.length > 0 && runs.every(({ verdict }) => verdict === 'clean');
}
