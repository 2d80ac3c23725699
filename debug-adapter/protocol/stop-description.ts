// Words a stop: the `stopped` event, and the details of a finding or an exception.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { JavaThrowable } from '../../interpreter/execution/values';
import type { Finding } from '../../simulator/report/finding';
import { RUN_RULES } from '../../simulator/report/run-rules';
import type { Trigger } from '../breakpoints/breakpoint';
import { exceptionText } from '../inspection/looking';
import { isInEarlierCall, shownFrames } from '../run/call-stack';
import type { Replay } from '../run/replay';
import type { Stop } from '../run/stop';
import { threadIdOf } from './thread-ids';

type ExceptionInfo = DebugProtocol.ExceptionInfoResponse['body'];

const HIT_REASONS: Record<Trigger['kind'], string> = {
  line: 'breakpoint',
  event: 'function breakpoint',
  data: 'data breakpoint',
  exception: 'exception',
};

export function stoppedEventOf(
  replay: Replay,
  { reason, hits = [] }: Stop,
): DebugProtocol.StoppedEvent['body'] {
  const common = {
    threadId: threadIdOf(replay.simulation.activity),
    allThreadsStopped: true,
    hitBreakpointIds: hits.length > 0 ? hits.map(({ breakpoint }) => breakpoint.id) : undefined,
  };
  // However the user has come to a finding, it is shown with its explanation.
  const exception = exceptionInfoOf(replay);
  if (exception) return { ...common, reason: 'exception', text: exception.details?.message };
  if (hits.length === 0) return { ...common, reason };
  const note = hits.find((hit) => hit.note)?.note;
  return { ...common, reason: HIT_REASONS[hits[0].breakpoint.kind], description: note, text: note };
}

export function exceptionInfoOf(replay: Replay): ExceptionInfo | undefined {
  const { moment } = replay.simulation;
  if (moment.kind === 'finding') return findingInfo(replay, moment.finding);
  if (moment.kind !== 'throw') return undefined;
  const { exception, caught } = moment;
  // The run will not stop again for the finding that this becomes, so its hint is given now.
  const isWalk = exception.type.name === 'ConcurrentModificationException';
  const { hint } = isWalk ? RUN_RULES.changedWhileWalking : RUN_RULES.uncaughtException;
  return {
    exceptionId: exception.type.binaryName,
    description: exceptionText(exception) + (caught ? '' : `\n${hint}`),
    breakMode: caught ? 'always' : 'unhandled',
    details: detailsOf(exception, new Set()),
  };
}

function findingInfo(replay: Replay, finding: Finding): ExceptionInfo {
  const { rule, message, hint, related = [], method = 'your method' } = finding;
  const isEarlier = isInEarlierCall(shownFrames(replay, replay.simulation.activity), finding);
  const paragraphs = [
    message,
    hint,
    ...related.map((place) => `${place.file}:${place.line}: ${place.message}`),
    isEarlier &&
      `This line ran in an earlier call of ${method}. Restart Frame goes back to the start of that call.`,
  ];
  return {
    exceptionId: rule,
    description: paragraphs.filter(Boolean).join('\n'),
    breakMode: 'always',
    details: { message, typeName: rule },
  };
}

function detailsOf(exception: JavaThrowable, seen: Set<JavaThrowable>): DebugProtocol.ExceptionDetails {
  const { cause, trace } = exception.state;
  seen.add(exception);
  return {
    message: exceptionText(exception),
    typeName: exception.type.name,
    fullTypeName: exception.type.binaryName,
    stackTrace: trace
      .map(({ className, method, file, line }) => `\tat ${className}.${method}(${file}:${line})`)
      .join('\n'),
    innerException: cause && !seen.has(cause) ? [detailsOf(cause, seen)] : undefined,
  };
}
