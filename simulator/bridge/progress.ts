// Counts a run's moments, and decides at which of them it pauses.
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import type { Moment, Watcher } from '../simulation-contract';

export class Progress {
  position = 0;
  moment: Moment = { kind: 'start' };
  private until = 0;
  private watcher: Watcher | undefined = undefined;
  /** False while a debugger evaluates something, which is no part of the run. */
  private isCounting = false;

  begin(until: number, watcher: Watcher | undefined): void {
    this.until = until;
    this.watcher = watcher;
    this.isCounting = true;
  }

  end(): void {
    this.isCounting = false;
  }

  reach(moment: Moment): boolean {
    if (!this.isCounting) return false;
    this.position++;
    if (!this.watcher && this.position < this.until) return false;
    this.moment = moment;
    this.isCounting = false;
    const isWanted = this.watcher?.(moment) ?? false;
    this.isCounting = true;
    return isWanted || this.position >= this.until;
  }

  /** Steps are most of a run, so an unwatched one makes no moment. */
  reachStep(frame: JavaFrame): boolean {
    if (this.watcher || this.position + 1 >= this.until) return this.reach({ kind: 'step', frame });
    if (this.isCounting) this.position++;
    return false;
  }
}
