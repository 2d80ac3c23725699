// The checks of one call of `do_deallocateMemory`.
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Frame } from './frame';
import type { PageTable } from './page';
import { MEMORY_RULES } from './rules';

interface Duty {
  readonly duty: string;
  readonly rule: Rule;
  /** The state of a frame for which the duty is still to do. */
  readonly state: string;
  readonly isOpen: (frame: Frame, table: PageTable) => boolean;
}

const DUTIES: readonly Duty[] = [
  {
    duty: "Empty the task's frames",
    rule: MEMORY_RULES.deallocateFrame,
    state: 'occupied by its pages',
    isOpen: (frame, table) => frame.page?.table === table,
  },
  {
    duty: 'Clear their dirty bits',
    rule: MEMORY_RULES.deallocateFrame,
    state: 'dirty',
    isOpen: (frame) => frame.isDirty,
  },
  {
    duty: 'Clear their reference bits',
    rule: MEMORY_RULES.deallocateFlags,
    state: 'marked as referenced',
    isOpen: (frame) => frame.isReferenced,
  },
  {
    duty: "Give up the task's reservations",
    rule: MEMORY_RULES.deallocateFlags,
    state: 'reserved for it',
    isOpen: (frame, table) => frame.reservedBy === table.task,
  },
];

export class Deallocation {
  /** A page whose swap-in was cancelled does not count: the course jar has taken its frame away by now. */
  private readonly frames: Frame[];

  constructor(
    private readonly kernel: Kernel,
    call: KernelCall,
    private readonly table: PageTable,
  ) {
    this.frames = kernel.memory.frames.filter(
      ({ page }) => page?.table === table && (page.isValid || page.swap),
    );
    call.checklist = () =>
      DUTIES.map((duty) => ({ duty: duty.duty, done: this.openFrames(duty).length === 0 }));
  }

  finish(): void {
    const { findings } = this.kernel;
    for (const duty of DUTIES) {
      const frames = this.openFrames(duty);
      if (frames.length === 0) continue;
      const message = `${this.table.task.label} is dead, and this leaves ${listLabels(frames)} ${duty.state}.`;
      if (duty.rule.severity === 'error') findings.fail(duty.rule, message);
      findings.warn(duty.rule, message);
    }
  }

  private openFrames({ isOpen }: Duty): Frame[] {
    return this.frames.filter((frame) => isOpen(frame, this.table));
  }
}
