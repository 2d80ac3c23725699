// Turns the numbers of `GlobalVariables` back into their names. The groups overlap, so each has a function.
import * as constants from './constants';

type ConstantName = keyof typeof constants;

function namer(...names: ConstantName[]): (value: number) => string {
  return (value) => names.find((name) => constants[name] === value) ?? String(value);
}

const fixedStatusName = namer(
  'TaskLive',
  'TaskTerm',
  'ThreadReady',
  'ThreadRunning',
  'ThreadKill',
  'ThreadWaiting',
  'PortLive',
  'PortDestroyed',
  'NONE',
);

export function statusName(status: number): string {
  const level = status - constants.ThreadWaiting;
  return level > 0 ? `ThreadWaiting+${level}` : fixedStatusName(status);
}

export const resultName = namer('SUCCESS', 'FAILURE', 'NotEnoughMemory', 'DuplicatePageFault');
export const requestName = namer('MemoryRead', 'MemoryWrite', 'MemoryLock', 'FileRead', 'FileWrite');
export const interruptName = namer('PageFault', 'DiskInterrupt', 'TimerInterrupt');
export const deviceName = namer('SwapDeviceID', 'Disk1', 'Disk2', 'Disk3', 'Disk4', 'NoDevice');
export const requestStatusName = namer('Denied', 'Suspended', 'Granted', 'NONE');

const STATUS_CODES: Readonly<Record<number, string>> = {
  [constants.TaskLive]: 'L',
  [constants.TaskTerm]: 'T',
  [constants.ThreadReady]: 'RD',
  [constants.ThreadRunning]: 'RU',
  [constants.ThreadKill]: 'KL',
  [constants.PortLive]: 'L',
  [constants.PortDestroyed]: 'D',
};

/** The short form that `toString()` prints. */
export function statusCode(status: number): string {
  if (status >= constants.ThreadWaiting) return `W${status - constants.ThreadWaiting}`;
  return STATUS_CODES[status] ?? 'NN';
}
