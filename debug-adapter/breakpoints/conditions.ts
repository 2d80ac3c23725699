// Checks a breakpoint's condition, hit count and log message when it is set, rather than when it is hit.
import type { JavaParser } from '../../interpreter/syntax/parser';
import { BOOLEAN } from '../../interpreter/types/algebra/basics';
import { JavaExpression } from '../inspection/java-expression';
import type { Names } from '../inspection/scope';
import { Refusal } from '../refusal';
import type { CheckedConditions, Conditions } from './breakpoint';
import { readHitCondition } from './hit-condition';
import { LogMessage } from './log-message';

export function readConditions(
  parser: JavaParser,
  { condition, hitCondition, logMessage }: Conditions,
): CheckedConditions {
  return {
    condition: condition?.trim() ? new JavaExpression(parser, condition, BOOLEAN) : undefined,
    hitTest: hitCondition?.trim() ? readHitCondition(hitCondition) : undefined,
    logMessage: logMessage ? new LogMessage(parser, logMessage) : undefined,
  };
}

/** Why the conditions do not compile among these names, if they do not. */
export function problemWith({ condition, logMessage }: CheckedConditions, names: Names): string | undefined {
  for (const expression of [...(condition ? [condition] : []), ...(logMessage?.expressions ?? [])]) {
    const problem = expression.problemIn(names);
    if (problem) return `${expression.text.trim()} does not compile here: ${problem}`;
  }
  return undefined;
}

export function requireCompiles(conditions: CheckedConditions, names: Names): void {
  const problem = problemWith(conditions, names);
  if (problem) throw new Refusal(problem);
}
