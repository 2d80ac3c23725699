// A slip in a table shows only later, in another method. This watches what the student's fields hold, so that
// the later finding can go to the method that slipped. It never causes a finding by itself.
import type { Rule } from '../../report/finding';
import type { Place } from '../core/activity';
import type { Slip } from '../core/findings';
import type { Holdings } from '../core/host';
import type { KernelObject } from '../core/kernel-object';
import type { Kernel } from '../kernel';
import type { Task } from './task';

export class Suspects {
  private readonly slips = new WeakMap<KernelObject, Slip>();
  private readonly addedPlaces = new WeakMap<KernelObject, Place | undefined>();

  constructor(private readonly kernel: Kernel) {}

  afterAdd(task: Task, item: KernelObject): void {
    this.addedPlaces.set(item, this.kernel.host.here());
    const holdings = this.kernel.host.holdingsOf(task);
    if (holdings.isComplete && !holdings.counts.has(item)) this.suspect(item, `did not store ${item.label}`);
    this.noteSlips(task, holdings);
  }

  afterRemove(task: Task, item: KernelObject, before: Holdings): void {
    // A field of its own may hold it too, so what tells is that it is held no less than before.
    const timesHeld = this.noteSlips(task).counts.get(item);
    if (timesHeld && timesHeld === before.counts.get(item))
      this.suspect(item, `did not take ${item.label} out of your table`);
  }

  /** Suspects the student's code that has just run of whatever the task owns but no longer holds, or holds twice. */
  noteSlips(task: Task, holdings = this.kernel.host.holdingsOf(task)): Holdings {
    for (const item of [...task.threads, ...task.ports, ...task.files]) {
      if (holdings.repeated.has(item)) this.suspect(item, `stored ${item.label} twice`);
      else if (holdings.isComplete && !holdings.counts.has(item))
        this.suspect(item, `dropped ${item.label} from your table`);
    }
    return holdings;
  }

  /** Before the kernel calls the student's table, so that a slip of the caller's is not laid on the method called. */
  beforeChange(task: Task): Holdings | undefined {
    return this.kernel.studentPackages.includes('Tasks') ? this.noteSlips(task) : undefined;
  }

  /** Whether the item is suspected of a slip in another call than the one at `place`. */
  slippedBefore(item: KernelObject, place: Place | undefined): boolean {
    const slip = this.slips.get(item)?.place;
    return slip !== undefined && slip.callPosition !== place?.callPosition;
  }

  /** Reports trouble with the item: at the earlier slip if there was one, else at `place`. */
  fail(item: KernelObject, rule: Rule, message: string, place = this.kernel.host.here()): never {
    const { findings } = this.kernel;
    if (this.slippedBefore(item, place)) return findings.failFor(this.slips.get(item), rule, message, place);
    const added = [`${item.label} was added here`, this.addedPlaces.get(item)] as const;
    return findings.fail(rule, message, { place, related: [added] });
  }

  private suspect(item: KernelObject, deed: string): void {
    const place = this.kernel.host.here();
    if (place && !this.slips.has(item)) this.slips.set(item, { place, deed });
  }
}
