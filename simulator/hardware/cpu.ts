// The CPU: its registers, who is running on it, and the delivery of interrupts.
import type { Routine } from '../kernel/core/activity';
import { DiskInterrupt, NONE, PageFault, TimerInterrupt } from '../kernel/core/constants';
import type { KernelEvent } from '../kernel/core/event';
import type { Kernel } from '../kernel/kernel';
import type { Page, PageTable } from '../kernel/memory/page';
import type { Thread } from '../kernel/threads/thread';

export const VIRTUAL_ADDRESS_BITS = 16;

export interface InterruptVector {
  type: number;
  referenceType: number;
  thread: Thread | null;
  page: Page | null;
  event: KernelEvent | null;
}

export class Cpu {
  /** The page table base register, which the Threads module sets. */
  pageTable: PageTable | null = null;
  readonly vector: InterruptVector = {
    type: NONE,
    referenceType: NONE,
    thread: null,
    page: null,
    event: null,
  };
  /** Who has the CPU, by the kernel's own books. */
  running: Thread | null = null;
  busyTicks = 0;
  lastBusyTime = 0;

  constructor(private readonly kernel: Kernel) {}

  /** Charges the time that passes to whoever is running. */
  spend(ticks: number): void {
    if (!this.running) return;
    this.busyTicks += ticks;
    this.lastBusyTime = this.kernel.clock.now + ticks;
    this.running.timeOnCpu += ticks;
    if (this.running.owner) this.running.owner.timeOnCpu += ticks;
  }

  /** Runs the handler, which finds its details in the vector. */
  *interrupt(type: number): Routine {
    this.vector.type = type;
    if (type === PageFault) yield* this.kernel.memory.handleInterrupt();
    else if (type === DiskInterrupt) yield* this.kernel.devices.handleInterrupt();
    else if (type === TimerInterrupt) yield* this.kernel.threads.handleTimerInterrupt();
  }
}
