// Turns what one run of the jar left behind into a report. A run is clean only if it reached its end.
import { PROJECT_RULES } from '../simulator/project/project-rules';
import { BUILD_RULES } from '../simulator/report/build-rules';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { findingOf, type Rule } from '../simulator/report/finding';
import { reportOf, type Report } from '../simulator/report/report';
import { RUN_RULES } from '../simulator/report/run-rules';
import { placeInTrace, placeOf, remarkOf } from './blame';
import type { CourseFinding } from './course-contract';
import { STACKS_MARK } from './launcher';
import type { JarLog, MarkedEntry } from './read-log';
import type { JvmOutcome } from './run-jvm';
import { statisticsOf } from './snapshot-statistics';
import type { CopiedSource } from './workspace';

export interface RunReport extends Report {
  readonly findings: readonly CourseFinding[];
}

const THROWABLE = /^(?:[\w$]+\.)+[\w$]*(?:Exception|Error|Throwable)\b/;
const LINKAGE_RULES: readonly (readonly [RegExp, Rule])[] = [
  [
    /^java\.lang\.(NoSuchMethod|AbstractMethod|IncompatibleClassChange|IllegalAccess)Error/,
    BUILD_RULES.missingMethod,
  ],
  [/^java\.lang\.NoClassDefFoundError: osp\//, BUILD_RULES.missingClass],
  [/^java\.lang\.UnsupportedClassVersionError/, COURSE_RULES.failed],
];
/** The jar's last words share standard output with the student's. */
const JAR_CLOSING = /\n{0,3}Simulation ended[^\n]*\n[^]{0,300}$|Exception at the end of OSP 2 run[^\n]*\n?/g;

export function judgeRun(outcome: JvmOutcome, log: JarLog, sources: readonly CopiedSource[]): RunReport {
  const [stderr, runningFrames = ''] = outcome.stderr.split(STACKS_MARK);
  const findings: CourseFinding[] = log.entries.map((entry) => findingOfEntry(entry, sources));
  const hasError = (): boolean => findings.some((finding) => finding.severity === 'error');
  // An Error, unlike an Exception, gets past the jar's own handler and so never reaches the log.
  if (!hasError()) findings.push(...escapedThrowable(stderr, sources));

  const verdict = [...outcome.stdout.matchAll(/Simulation ended[^\n]*/g)].at(-1)?.[0];
  const hasEnded = verdict !== undefined || log.hasEnded;
  if (!hasError()) {
    if (!hasEnded) findings.push(earlyEnd(outcome, stderr, runningFrames, sources));
    else if (verdict && /error|failed/.test(verdict)) findings.push(findingOf(COURSE_RULES.error, verdict));
    else if (verdict?.includes('warning') && findings.length === 0)
      findings.push(findingOf(COURSE_RULES.warning, verdict));
  }
  return reportOf(findings, outcome.stdout.replace(JAR_CLOSING, ''), statisticsOf(log.lastSnapshot));
}

function findingOfEntry(
  { mark, isOwn, time, logLine, lines }: MarkedEntry,
  sources: readonly CopiedSource[],
): CourseFinding {
  const remark = remarkOf(lines);
  const rule = mark === 'Warning' ? warningRule(isOwn) : errorRule(remark.message, isOwn);
  const message =
    remark.message || `The jar logged ${mark === 'Warning' ? 'a warning' : 'an error'} with no text.`;
  return { ...findingOf(rule, message, { ...placeOf(remark, sources), time }), logLine };
}

function warningRule(isOwn: boolean): Rule {
  return isOwn ? RUN_RULES.ownWarning : COURSE_RULES.warning;
}

function errorRule(message: string, isOwn: boolean): Rule {
  if (isOwn) return RUN_RULES.ownError;
  if (message.includes('Parameter inconsistency')) return PROJECT_RULES.invalidParameter;
  return THROWABLE.test(message) ? ruleForThrowable(message) : COURSE_RULES.error;
}

function ruleForThrowable(message: string): Rule {
  return LINKAGE_RULES.find(([pattern]) => pattern.test(message))?.[1] ?? RUN_RULES.uncaughtException;
}

function escapedThrowable(stderr: string, sources: readonly CopiedSource[]): CourseFinding[] {
  const trace = /Exception in thread "[^"\n]*" (.*(?:\n(?:\t|Caused by: ).*)*)/.exec(stderr)?.[1];
  if (trace === undefined) return [];
  const remark = remarkOf(trace.split('\n'));
  return [findingOf(ruleForThrowable(remark.message), remark.message, placeOf(remark, sources))];
}

function earlyEnd(
  outcome: JvmOutcome,
  stderr: string,
  runningFrames: string,
  sources: readonly CopiedSource[],
): CourseFinding {
  if (outcome.stopReason !== undefined) {
    const place = placeInTrace(runningFrames.split('\n'), sources);
    return findingOf(COURSE_RULES.hang, `The run was stopped because ${outcome.stopReason}.`, place);
  }
  const ending = `The JVM ended with code ${outcome.exitCode} before the simulation did.`;
  const exits = sources.flatMap(({ path, text }) =>
    text
      .split('\n')
      .flatMap((code, index) =>
        /^[^/*]*\bSystem\.exit\s*\(/.test(code) ? [{ file: path, line: index + 1 }] : [],
      ),
  );
  if (exits.length > 0 && stderr.includes('Starting simulation')) {
    return findingOf(
      RUN_RULES.systemExit,
      `${ending} Your code calls System.exit.`,
      exits.length === 1 ? exits[0] : {},
    );
  }
  const lastWords = (stderr + outcome.stdout).trim().split('\n').slice(-6).join('\n').slice(-1000);
  return findingOf(COURSE_RULES.failed, `${ending} It last said:\n${lastWords}`);
}
