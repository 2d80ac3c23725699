// Findings as a terminal shows them: what and where, the source around it, a hint, and how to see it again.
import { relative, resolve } from 'node:path';
import type { CourseFinding } from '../../course-jar/course-contract';
import type { SourceFile } from '../../interpreter/source';
import { printable, printableLine } from '../../simulator/formats/printable';
import type { Finding } from '../../simulator/report/finding';
import type { Report } from '../../simulator/report/report';
import { nameOfPlace, nameOfRun, tallyOf } from '../../simulator/report/summary';
import { colors, PAINT } from '../terminal';
import { reproductionOf, type Invocation } from './command-line';

/** Where a report came from. */
export interface Origin {
  readonly invocation: Invocation;
  readonly folder: string;
  /** The files that can be quoted. */
  readonly sources: readonly SourceFile[];
}

const CONTEXT_LINES = 2;
const MAX_QUOTED_LENGTH = 160;
const TAB = '    ';

export function formatFindings(findings: readonly CourseFinding[], origin: Origin): string {
  return findings.map((finding) => `${formatFinding(finding, origin)}\n\n`).join('');
}

/** As in "error: 1 error, 2 notes (Tasks, seed 1)". */
export function formatVerdict({ verdict, findings }: Report, detail: string): string {
  return `${colors.bold(PAINT[verdict](verdict))}: ${tallyOf(findings) || 'no findings'} (${detail})\n`;
}

function formatFinding(finding: CourseFinding, origin: Origin): string {
  const { severity, rule, message, hint, related = [], logLine } = finding;
  const labelled = (label: string, text: string): string => `  ${colors.dim(`${label}:`)} ${indented(text)}`;
  const circumstances = circumstancesOf(finding, origin);
  return [
    `${colors.bold(PAINT[severity](severity))} ${colors.dim(`[${rule}]`)} ${colors.bold(indented(message))}`,
    ...(circumstances ? [`  ${circumstances}`] : []),
    ...(severity === 'note' ? [] : excerptOf(finding, origin.sources)),
    ...related.map((place) => labelled('see', `${placeOf(place, origin)}: ${place.message}`)),
    ...(hint ? [labelled('hint', hint)] : []),
    ...(logLine === undefined ? [] : [labelled('log', `line ${logLine}`)]),
    ...(isReproducible(finding) ? [labelled('reproduce', reproductionOf(finding, origin.invocation))] : []),
  ].join('\n');
}

/** A finding about the folder as a whole has no run to repeat. */
function isReproducible({ severity, file, time, seed, scenario }: Finding): boolean {
  return (time ?? seed ?? scenario) !== undefined || (file !== undefined && severity !== 'note');
}

function circumstancesOf(finding: Finding, origin: Origin): string {
  const { file, method, time } = finding;
  const parts = [
    file && placeOf(finding, origin),
    method && `in ${method}`,
    time !== undefined && `at tick ${time}`,
    nameOfRun(finding),
  ];
  return printableLine(parts.filter(Boolean).join(', '));
}

/** From the working folder if it lies within, and else absolute, so that a terminal can make a link of it. */
function placeOf(
  { file = '', line, column }: Pick<Finding, 'file' | 'line' | 'column'>,
  origin: Origin,
): string {
  const absolute = resolve(origin.folder, file);
  const fromHere = relative(process.cwd(), absolute);
  return nameOfPlace({ file: fromHere.startsWith('..') ? absolute : fromHere, line, column });
}

function excerptOf({ file, line, severity }: Finding, sources: readonly SourceFile[]): string[] {
  const lines = sources
    .find((source) => source.path === file)
    ?.text.replace(/\n$/, '')
    .split('\n');
  if (!lines || line === undefined) return [];
  const first = Math.max(1, line - CONTEXT_LINES);
  const width = String(line + CONTEXT_LINES).length;
  return lines.slice(first - 1, line + CONTEXT_LINES).map((text, index) => {
    const shortened = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}...` : text;
    const quoted =
      `${String(first + index).padStart(width)} | ${printable(shortened).replaceAll('\t', TAB)}`.trimEnd();
    return first + index === line ? `  ${PAINT[severity]('>')} ${quoted}` : `    ${colors.dim(quoted)}`;
  });
}

/** Later lines of a student's text are set in, so that none can pass for a line of ours. */
function indented(text: string): string {
  return printable(text).replaceAll('\n', `\n${TAB}`);
}
