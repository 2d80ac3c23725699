// A slip in a table shows only later, in another method. This watches what the student's fields hold, so that
// the later finding can go to the method that slipped. It never causes a finding by itself.
import type { Place } from '../core/activity';
import type { Blame } from '../core/findings';
import type { Holdings } from '../core/host';
import type { KernelObject } from '../core/kernel-object';
import type { Kernel } from '../kernel';
import type { Task } from './task';

export interface Suspicion {
  readonly place: Place | undefined;
  /** A sentence about what went wrong there. */
  readonly reason: string;
}

export class Suspects {
  private readonly suspicions = new WeakMap<KernelObject, Suspicion>();
  private readonly addedPlaces = new WeakMap<KernelObject, Place | undefined>();
  /** What was seen in the task's fields after it was added. A table of ids holds nothing, and is not watched. */
  private readonly seenHeld = new WeakSet<KernelObject>();

  constructor(private readonly kernel: Kernel) {}

  afterAdd(task: Task, item: KernelObject, before: Holdings): void {
    const after = this.noteLosses(task);
    this.addedPlaces.set(item, this.kernel.host.here());
    if (after.objects.has(item)) this.seenHeld.add(item);
    else if (after.fingerprint === before.fingerprint) this.suspect(item, `did not store ${item.label}`);
  }

  afterRemove(task: Task, item: KernelObject, before: Holdings): void {
    const after = this.noteLosses(task);
    // Some keep the swap file in a field of its own, so that it is still held proves nothing if the tables changed.
    if (after.fingerprint === before.fingerprint || (after.objects.has(item) && item !== task.swapFile)) {
      this.suspect(item, `did not take ${item.label} out of your table`);
    }
  }

  /** Suspects the student's code that has just run of dropping whatever the task still owns but no longer holds. */
  noteLosses(task: Task): Holdings {
    const holdings = this.kernel.host.holdingsOf(task);
    for (const item of [...task.threads, ...task.ports, ...task.files]) {
      if (this.seenHeld.has(item) && !holdings.objects.has(item))
        this.suspect(item, `dropped ${item.label} from your table`);
    }
    return holdings;
  }

  /** Where to report trouble with the item: at the earlier slip if there was one, else at `place`. */
  explain(
    item: KernelObject,
    message: string,
    place = this.kernel.host.here(),
  ): [message: string, blame: Blame] {
    const suspicion = this.suspicions.get(item);
    if (suspicion?.place && suspicion.place.callPosition !== place?.callPosition) {
      return [
        `${suspicion.reason} ${message}`,
        { place: suspicion.place, related: [['it comes to light here', place]] },
      ];
    }
    return [message, { place, related: [[`${item.label} was added here`, this.addedPlaces.get(item)]] }];
  }

  private suspect(item: KernelObject, deed: string): void {
    const place = this.kernel.host.here();
    if (!this.suspicions.has(item))
      this.suspicions.set(item, { place, reason: `${place?.method}() ${deed}.` });
  }
}
