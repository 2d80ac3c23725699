// An activity's stack as the user sees it: the kernel's frames between the student's, and on top whatever
// the run has stopped for.
import { formatClassName, methodName } from '../../interpreter/types/format';
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import type { MethodSymbol } from '../../interpreter/types/model';
import { KERNEL_EVENTS } from '../../simulator/bridge/kernel-events';
import type { Activity, KernelCall } from '../../simulator/kernel/core/activity';
import type { Happening } from '../../simulator/kernel/core/happenings';
import type { Finding } from '../../simulator/report/finding';
import type { Build, StackEntry } from '../../simulator/simulation-contract';
import type { Replay } from './replay';
import { studentMethodBehind } from './student-methods';

export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export interface ShownFrame {
  readonly name: string;
  /** Absent for the kernel's own code. */
  readonly place?: SourcePlace;
  /** Whose variables it has. A frame that only marks a finding borrows those of the frame beneath. */
  readonly entry?: StackEntry;
  readonly happening?: Happening;
  /** The position at which its call began. */
  readonly start?: number;
}

/** Innermost first, and never empty. */
export function shownFrames(replay: Replay, activity: Activity | undefined): ShownFrame[] {
  const { simulation } = replay;
  const { moment } = simulation;
  const stack = activity ? simulation.stackOf(activity) : [];
  let frames = (moment.kind === 'finding' ? stack : stack.filter(isNoFalseCaller))
    .filter(isWorthShowing)
    .map((entry) => frameOf(replay, entry));
  if (activity === simulation.activity) {
    if (moment.kind === 'finding') frames = withFinding(frames, moment.finding);
    if (moment.kind === 'happening')
      frames.unshift({ name: moment.happening.name, happening: moment.happening });
    if ((moment.kind === 'call' || moment.kind === 'return') && frames[0].entry?.kind === 'kernel') {
      frames[0] = { ...frames[0], ...moduleBehind(simulation.build, moment.call) };
    }
  }
  if (frames.length > 0) return frames;
  const isAtEdge = moment.kind === 'start' || moment.kind === 'end';
  return [{ name: isAtEdge ? `Kernel (${moment.kind} of the run)` : 'Kernel' }];
}

/** The frames of the student's that have yet to return, innermost first. */
export function liveFrames(stack: readonly StackEntry[]): JavaFrame[] {
  return stack.flatMap((entry) => (entry.kind === 'java' && !entry.hasReturned ? [entry.frame] : []));
}

/** Whether a finding's line lies in a call that is over, and so is not on the stack. */
export function isInEarlierCall(frames: readonly ShownFrame[], { callPosition }: Finding): boolean {
  return callPosition !== undefined && !frames.some(({ entry }) => entry?.call.position === callPosition);
}

/** When a check asks `do_getPortCount` after `do_addPort` has returned, the caller is the kernel. */
function isNoFalseCaller(entry: StackEntry, _index: number, [top]: readonly StackEntry[]): boolean {
  return entry.kind === 'kernel' || !entry.hasReturned || entry.call === top.call;
}

/** The wrapper between `OpenFile.close` and the student's `do_removeFile` would only say the same twice. */
function isWorthShowing(entry: StackEntry, index: number, stack: readonly StackEntry[]): boolean {
  const isBehindStudent = entry.kind === 'kernel' && index > 0 && stack[index - 1].call === entry.call;
  return !isBehindStudent || index === stack.length - 1;
}

function frameOf({ footprints }: Replay, entry: StackEntry): ShownFrame {
  if (entry.kind === 'kernel') return { name: entry.call.name, entry, start: entry.call.position };
  const { frame } = entry;
  const { file, line, column } = frame;
  return {
    name: nameOf(frame),
    place: { file, line, column },
    entry,
    start: footprints.of(frame)?.firstStep,
  };
}

function nameOf({ method, isLambda }: JavaFrame): string {
  return isLambda ? `lambda in ${qualifiedName(method)}` : qualifiedName(method);
}

function qualifiedName(method: MethodSymbol): string {
  return `${formatClassName(method.owner)}.${methodName(method)}`;
}

/** At the edge of a call, the top frame goes by the module's method: the student's is shown at its header. */
function moduleBehind(build: Build, { name: wrapper }: KernelCall): Pick<ShownFrame, 'name' | 'place'> {
  const method = studentMethodBehind(build, wrapper);
  if (method) return { name: qualifiedName(method), place: method.span };
  const event = KERNEL_EVENTS.find((each) => each.wrapper === wrapper);
  return { name: event ? `${event.name} (built in)` : wrapper };
}

function withFinding(frames: ShownFrame[], finding: Finding): ShownFrame[] {
  const { file, line, callPosition } = finding;
  if (file === undefined || line === undefined) return frames;
  const place = { file, line, column: finding.column };
  const index = frames.findIndex(({ entry }) => entry?.kind === 'java');
  const innermost = frames.at(index);
  const isEarlier = isInEarlierCall(frames, finding);
  // The kernel's frames above the student's are only the check that failed.
  if (!isEarlier && innermost && holdsLine(innermost, place))
    return [{ ...innermost, place }, ...frames.slice(index + 1)];
  const name = `${finding.method ?? finding.rule} (${isEarlier ? 'an earlier call' : 'an earlier line'})`;
  return [{ name, place, entry: innermost?.entry, start: callPosition }, ...frames];
}

function holdsLine({ entry }: ShownFrame, { file, line }: SourcePlace): boolean {
  if (entry?.kind !== 'java' || entry.frame.file !== file) return false;
  const { span, body } = entry.frame.method;
  if (entry.frame.line === line) return true;
  return span !== undefined && body?.span !== undefined && span.line <= line && line <= body.span.endLine;
}
