// Says which rule is broken when Java ends other than by returning.
import { JavaStop, JavaThrow, type StopReason } from '../../interpreter/execution/signals';
import type { JavaThrowable } from '../../interpreter/execution/values';
import type { Kernel } from '../kernel/kernel';
import type { Rule } from '../report/finding';
import { RUN_RULES } from '../report/run-rules';
import type { Invocation } from './invocation';

const RULE_OF_STOP: Record<StopReason, Rule> = {
  steps: RUN_RULES.endlessLoop,
  recursion: RUN_RULES.endlessRecursion,
  memory: RUN_RULES.memoryLimit,
  output: RUN_RULES.outputLimit,
  exit: RUN_RULES.systemExit,
  unsupported: RUN_RULES.unsupportedJava,
};

const LONGEST_MESSAGE = 300;

/** Ends the run with a finding. Anything that is not Java's doing is thrown on. */
export function failFor(error: unknown, invocation: Invocation, { findings }: Kernel): never {
  if (error instanceof JavaStop) findings.fail(RULE_OF_STOP[error.reason], error.message);
  if (!(error instanceof JavaThrow)) throw error;
  const { exception } = error;
  const place = invocation.escaping === exception ? invocation.thrownAt : invocation.placeOf();
  if (exception.type.name !== 'ConcurrentModificationException') {
    return findings.fail(
      RUN_RULES.uncaughtException,
      `${describe(exception)} escaped from ${invocation.methodName}().`,
      { place },
    );
  }
  const line = place?.line ?? 0;
  // The exception comes at the top of the next round, so the last call made from below it is the likely cause.
  const culprit = [...(invocation.call.lastCalls ?? [])].findLast(([, call]) => call.line >= line);
  return findings.fail(
    RUN_RULES.changedWhileWalking,
    `A collection changed while ${invocation.methodName}() was walking it, and Java threw ConcurrentModificationException.`,
    { place, related: culprit && [[`${culprit[0]}() is called here, during the walk`, culprit[1]]] },
  );
}

function describe({ type, state }: JavaThrowable): string {
  const message = state.message?.state.slice(0, LONGEST_MESSAGE);
  const text = message ? `${type.name} (${message})` : type.name;
  return !message && state.cause && !state.cause.state.cause
    ? `${text}, caused by ${describe(state.cause)},`
    : text;
}
