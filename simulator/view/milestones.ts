// The moments of a run that the timeline and the charts draw.
import type { KernelCall } from '../kernel/core/activity';
import type { Happening } from '../kernel/core/happenings';
import type { KernelMoment } from '../kernel/core/host';
import { Iorb } from '../kernel/devices/iorb';
import type { Kernel } from '../kernel/kernel';
import { Task } from '../kernel/tasks/task';
import { Thread } from '../kernel/threads/thread';

interface ThreadName {
  readonly threadId: number;
  readonly taskId: number;
}

type Occurrence =
  | { readonly kind: 'taskCreated' | 'taskKilled'; readonly taskId: number; readonly callPosition: number }
  | {
      readonly kind: 'threadCreated' | 'threadKilled';
      readonly thread: ThreadName;
      readonly callPosition: number;
    }
  /** There is no thread when the CPU falls idle. */
  | { readonly kind: 'contextSwitch'; readonly thread: ThreadName | undefined }
  | { readonly kind: 'diskAccess'; readonly deviceId: number; readonly cylinder: number };

export type Milestone = Occurrence & { readonly position: number; readonly time: number };

export function milestoneOf(moment: KernelMoment, kernel: Kernel): Milestone | undefined {
  const occurrence =
    moment.kind === 'return'
      ? occurrenceOfCall(moment.call)
      : moment.kind === 'happening' && occurrenceOfHappening(moment.happening, kernel);
  return occurrence
    ? Object.assign(occurrence, { position: kernel.host.position, time: kernel.clock.now })
    : undefined;
}

function occurrenceOfCall({
  name,
  receiver,
  result,
  position: callPosition,
}: KernelCall): Occurrence | undefined {
  if (name === 'TaskCB.create' && result instanceof Task)
    return { kind: 'taskCreated', taskId: result.id, callPosition };
  if (name === 'TaskCB.kill' && receiver instanceof Task)
    return { kind: 'taskKilled', taskId: receiver.id, callPosition };
  const isCreation = name === 'ThreadCB.create';
  if (!isCreation && name !== 'ThreadCB.kill') return undefined;
  const thread = nameOf(isCreation ? result : receiver);
  return thread && { kind: isCreation ? 'threadCreated' : 'threadKilled', thread, callPosition };
}

function occurrenceOfHappening({ name, subjects }: Happening, kernel: Kernel): Occurrence | undefined {
  if (name === 'contextSwitch') return { kind: 'contextSwitch', thread: nameOf(subjects.to) };
  if (name !== 'diskInterrupt' || !(subjects.iorb instanceof Iorb)) return undefined;
  const { deviceId } = subjects.iorb;
  return { kind: 'diskAccess', deviceId, cylinder: kernel.devices.disks[deviceId].headCylinder };
}

function nameOf(value: unknown): ThreadName | undefined {
  return value instanceof Thread && value.taskId !== undefined
    ? { threadId: value.id, taskId: value.taskId }
    : undefined;
}
