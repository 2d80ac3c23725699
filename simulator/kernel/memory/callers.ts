// Tells the Memory module's own calls from those of the other packages, which have rules of their own.
import type { KernelCall } from '../core/activity';
import { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import { Thread } from '../threads/thread';

export const REFER = 'MMU.refer';
export const HANDLE_FAULT = 'PageFaultHandler.handlePageFault';
export const LOCK = 'PageTableEntry.lock';
export const UNLOCK = 'PageTableEntry.unlock';
export const DEALLOCATE = 'PageTable.deallocateMemory';
export const DAEMON_ROUND = 'DaemonInterface.unleash';

const MEMORY_CALLS = new Set([
  ...[REFER, HANDLE_FAULT, LOCK, UNLOCK, DEALLOCATE, DAEMON_ROUND],
  ...['MMU.init', 'FrameTableEntry.<init>', 'PageTable.<init>', 'PageTableEntry.<init>'],
]);

/** The call behind which the Memory module is running, if it is that module's turn and it is being judged. */
export function runningCall(kernel: Kernel): KernelCall | undefined {
  return memoryCallAt(kernel, -1);
}

/** The same, asked from inside a wrapper that the module may have called. */
export function callingCall(kernel: Kernel): KernelCall | undefined {
  return memoryCallAt(kernel, -2);
}

function memoryCallAt({ memory, scheduler }: Kernel, index: number): KernelCall | undefined {
  const call = memory.isJudged ? scheduler.current?.calls.at(index) : undefined;
  return call && MEMORY_CALLS.has(call.name) ? call : undefined;
}

/** The thread that the call acts for. A call without one must not block. */
export function threadOf({ parameters }: KernelCall): Thread | undefined {
  const carrier = parameters.find((value) => value instanceof Thread || value instanceof Iorb);
  return carrier instanceof Iorb ? carrier.thread : carrier;
}
