// `npm run engines -- FOLDER [RUNS]`: runs every project under a folder on both engines, each with its own
// course jar, and prints where they disagree. The course engine runs the code natively, so trust it first.
import { relative } from 'node:path';
import { formatTally, runOnCourseJar } from '../course-jar';
import { checkProject } from '../host/check-project';
import { loadProject } from '../host/load-project';
import { readProject } from '../host/read-project';
import { printableLine } from '../simulator/formats/printable';
import { COURSE_RULES } from '../simulator/report/course-rules';
import type { Report, Verdict } from '../simulator/report/report';
import { firstFaultOf, nameOfPlace } from '../simulator/report/summary';

const DEFAULT_RUNS = 3;
const SETUP_RULES: readonly string[] = [COURSE_RULES.jarMissing.id, COURSE_RULES.jdkMissing.id];

function commonest(verdicts: readonly Verdict[]): Verdict | undefined {
  const countOf = (verdict: Verdict): number => verdicts.filter((each) => each === verdict).length;
  return verdicts.toSorted((first, second) => countOf(second) - countOf(first)).at(0);
}

function firstFindingOf(report: Report): string {
  const first = firstFaultOf(report);
  if (!first) return '';
  const place = first.file === undefined ? '' : ` ${nameOfPlace(first)}`;
  return printableLine(` [${first.rule}]${place} ${first.message.split('\n')[0]}`);
}

async function compareEngines(top: string, runs: number): Promise<void> {
  const counts = { agree: 0, disagree: 0, skipped: 0 };
  for (const folder of readProject(top).choices ?? [top]) {
    const name = printableLine(relative(top, folder) || top);
    const course = await runOnCourseJar(folder, { runs });
    if (course.findings.some(({ rule }) => SETUP_RULES.includes(rule))) {
      counts.skipped++;
      console.log(`skipped   ${name}${firstFindingOf(course)}`);
      continue;
    }
    const builtin = checkProject(await loadProject(folder)).report;
    const usual = commonest(course.runs) ?? course.verdict;
    const outcome = usual === builtin.verdict ? 'agree' : 'disagree';
    counts[outcome]++;
    console.log(`${outcome.padEnd(9)} ${name}${outcome === 'agree' ? `: ${usual}` : ''}`);
    if (outcome === 'agree') continue;
    console.log(`  built in:   ${builtin.verdict}${firstFindingOf(builtin)}`);
    console.log(
      `  course jar: ${course.runs.length > 1 ? formatTally(course.runs) : usual}${firstFindingOf(course)}`,
    );
  }
  console.log(`\n${counts.agree} agree, ${counts.disagree} disagree, ${counts.skipped} skipped`);
  process.exitCode = counts.disagree > 0 ? 1 : 0;
}

const [top, runs = String(DEFAULT_RUNS)] = process.argv.slice(2);
if (top === undefined || !/^[1-9]\d*$/.test(runs)) {
  console.error('Usage: npm run engines -- FOLDER [RUNS]');
  process.exitCode = 2;
} else void compareEngines(top, Number(runs));
