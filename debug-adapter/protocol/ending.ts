// How a session ends: with a verdict in the Debug Console, or with a fault of ours.
import type { Finding } from '../../simulator/report/finding';
import { EXIT_CODES, type Report, type Verdict } from '../../simulator/report/report';
import { nameOfPlace, nameOfRun, tallyOf } from '../../simulator/report/summary';
import type { RunOptions } from '../../simulator/simulation-contract';
import type { CustomEvents } from '../custom-messages';
import type { Client } from './client';

export function announceReport(client: Client, finished: CustomEvents['osp2/finished']): void {
  const { folder, report } = finished;
  for (const finding of report.findings) printFinding(client, folder, finding);
  client.say(verdictLine(report));
  client.send('osp2/finished', finished);
}

export function announceFault(client: Client, fault: unknown, options: RunOptions): void {
  client.say(faultText(fault, options), undefined, 'stderr');
  if (fault instanceof Error && fault.stack) client.say(fault.stack, undefined, 'stderr');
  announceExit(client, 'invalid');
}

export function faultText(fault: unknown, options: RunOptions | undefined): string {
  const run = options && nameOfRun(options);
  const cause = fault instanceof Error ? fault.message : String(fault);
  return `The OSP 2 debugger has failed${run ? ` (${run})` : ''}. This is our fault, not your code's: ${cause}`;
}

/** `TaskCB.java:47:9: error: ...` */
export function findingLine(finding: Finding): string {
  const { severity, message, rule } = finding;
  const place = nameOfPlace(finding);
  return `${place && `${place}: `}${severity}: ${message} [${rule}]`;
}

function printFinding(client: Client, folder: string, finding: Finding): void {
  const { file, line, column, hint, related = [] } = finding;
  const place =
    file !== undefined && line !== undefined ? client.placeOf(folder, { file, line, column }) : undefined;
  const text = findingLine(finding) + (hint ? `\n    ${hint}` : '');
  client.say(text, place, finding.severity === 'error' ? 'stderr' : 'console');
  for (const other of related)
    client.say(`    ${other.file}:${other.line}: ${other.message}`, client.placeOf(folder, other));
}

function verdictLine({ verdict, findings }: Report): string {
  const tally = tallyOf(findings);
  return `Verdict: ${verdict}${tally && ` (${tally})`}`;
}

export function announceExit(client: Client, verdict: Verdict): void {
  client.send('exited', { exitCode: EXIT_CODES[verdict] });
  client.send('terminated', undefined);
}
