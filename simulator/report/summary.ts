// The few words in which every front end names a run and a place, and counts findings and verdicts.
import { counted } from '../formats/figures';
import { SEVERITIES, type Finding } from './finding';
import { VERDICTS, type Report, type Verdict } from './report';

/** As in "seed 3" or "scenario no-free-frame". Absent for a finding that no run of the built-in engine made. */
export function nameOfRun({ scenario, seed }: Pick<Finding, 'scenario' | 'seed'>): string | undefined {
  if (scenario !== undefined) return `scenario ${scenario}`;
  return seed === undefined ? undefined : `seed ${seed}`;
}

/** As in "TaskCB.java:47:9", as far as it is known. */
export function nameOfPlace({ file, line, column }: Pick<Finding, 'file' | 'line' | 'column'>): string {
  return [file, line, column].filter(Boolean).join(':');
}

/** As in "1 error, 2 notes". Empty if there are none. */
export function tallyOf(findings: readonly Finding[]): string {
  const severities = findings.map(({ severity }) => severity);
  return tally(SEVERITIES, severities, counted);
}

/** As in "4 clean, 1 error". */
export function tallyOfVerdicts(verdicts: readonly Verdict[]): string {
  return tally(VERDICTS, verdicts, (count, verdict) => `${count} ${verdict}`);
}

/** The finding that decides the verdict, unless that is clean. */
export function firstFaultOf({ findings }: Report): Finding | undefined {
  return findings.find(({ severity }) => severity !== 'note');
}

function tally(
  kinds: readonly string[],
  items: readonly string[],
  describe: (count: number, kind: string) => string,
): string {
  return kinds
    .filter((kind) => items.includes(kind))
    .map((kind) => describe(items.filter((item) => item === kind).length, kind))
    .join(', ');
}
