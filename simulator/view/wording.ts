// The phrases that several views share.
import { formatFigure } from '../formats/figures';
import type { KernelCall } from '../kernel/core/activity';
import { statusName } from '../kernel/core/constant-names';
import { ThreadKill, ThreadReady, ThreadRunning, ThreadWaiting } from '../kernel/core/constants';
import { SystemEvent, type KernelEvent } from '../kernel/core/event';
import { Iorb } from '../kernel/devices/iorb';
import { Rrb } from '../kernel/resources/resource';
import type { Thread } from '../kernel/threads/thread';
import type { Cell } from './table';

const THREAD_STATES: Readonly<Partial<Record<number, string>>> = {
  [ThreadReady]: 'ready',
  [ThreadRunning]: 'running',
  [ThreadKill]: 'killed',
};

export function share(used: number, limit: number, detail?: string): Cell {
  return { text: `${formatFigure(used)}/${formatFigure(limit)}`, detail, meter: { used, limit } };
}

/** The name of the student's method or constructor that a wrapper calls. */
export function methodBehind({ name }: KernelCall): string {
  const [className, method] = name.split('.');
  return method === '<init>' ? className : `do_${method}`;
}

export function deviceTitle(deviceId: number): string {
  return deviceId === 0 ? 'Swap' : `Disk ${deviceId}`;
}

/** A killed thread can stay in an event's queue, but waits no longer. */
export function waitersOf({ waiters }: KernelEvent): string {
  const ids = waiters.filter((thread) => thread.isAlive).map((thread) => thread.id);
  return ids.length === 0 ? '' : `${ids.length === 1 ? 'Thread' : 'Threads'} ${ids.join(', ')}`;
}

/** The status that a module has set, with the wait level, and what the kernel knows the thread to wait for. */
export function threadStatus({ status, waits }: Thread): Cell {
  const text =
    status >= ThreadWaiting
      ? `waiting${status > ThreadWaiting ? `+${status - ThreadWaiting}` : ''}`
      : THREAD_STATES[status];
  return { text: text ?? statusName(status), detail: waits.map(describeWait).join(' › ') || undefined };
}

function describeWait(event: KernelEvent): string {
  if (event instanceof SystemEvent) return event.name;
  if (event instanceof Iorb) return `${event.label} on ${deviceTitle(event.deviceId)}`;
  if (event instanceof Rrb) return `${event.quantity} of ${event.resource.label}`;
  return event.label;
}
