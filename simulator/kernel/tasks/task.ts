import { statusCode, statusName } from '../core/constant-names';
import { NONE, SwapDeviceMountPoint } from '../core/constants';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { OpenFile } from '../files/open-file';
import type { PageTable } from '../memory/page';
import type { Port } from '../ports/port';
import type { Thread } from '../threads/thread';

/** `abandoned`: made, but never returned by `do_create`. */
type TaskPhase = 'creating' | 'live' | 'dying' | 'dead' | 'abandoned';

export class Task extends KernelObject {
  readonly kind = 'Task';

  // What modules set.
  status = NONE;
  priority = 0;
  creationTime = -1;
  pageTable: PageTable | null = null;
  swapFile: OpenFile | null = null;
  currentThread: Thread | null = null;

  // The kernel's own books.
  phase: TaskPhase = 'creating';
  readonly threads: Thread[] = [];
  readonly ports: Port[] = [];
  readonly files: OpenFile[] = [];
  timeOnCpu = 0;

  override get taskId(): number {
    return this.id;
  }

  get swapPath(): string {
    return SwapDeviceMountPoint + this.id;
  }

  toString(): string {
    return `Task(${this.id}/${statusCode(this.status)})`;
  }

  properties(): Record<string, KernelValue> {
    const { id, priority, creationTime, pageTable, swapFile, currentThread, threads, ports, files } = this;
    const status = statusName(this.status);
    return { id, status, priority, creationTime, pageTable, swapFile, currentThread, threads, ports, files };
  }
}
