// What a debug session has seen of its run. Going back makes a new simulation, but the history stays, so
// the log and the timeline still show the future.
import type { LogEntry } from '../kernel/core/log';
import type { Simulation } from '../simulation-contract';
import { countWhile } from './count-while';
import { milestoneOf, type Milestone } from './milestones';

export class RunHistory {
  private readonly entries: LogEntry[] = [];
  private readonly passed: Milestone[] = [];
  private earlier: Simulation | undefined;
  private latest: Simulation | undefined;

  /** Oldest first, up to the furthest position reached. */
  get log(): readonly LogEntry[] {
    return this.entries;
  }

  get milestones(): readonly Milestone[] {
    return this.passed;
  }

  /** The followed simulation that has come furthest. */
  get furthest(): Simulation | undefined {
    const { earlier, latest } = this;
    return earlier && latest && earlier.position > latest.position ? earlier : latest;
  }

  /**
   * Takes over the simulation's log listener. Call it once for each simulation that the user will see: before
   * it first advances or, to spare a replay the cost of log text, once it has been advanced to a position
   * that the history has already reached.
   */
  follow(simulation: Simulation): void {
    this.earlier = this.furthest;
    this.latest = simulation;
    let index = simulation.position === 0 ? 0 : this.countUpTo(simulation.position);
    simulation.listeners.log = (entry) => {
      if (index++ === this.entries.length) this.entries.push(entry);
    };
    simulation.kernel.historian = (moment) => {
      const milestone = milestoneOf(moment, simulation.kernel);
      if (milestone && milestone.position > (this.passed.at(-1)?.position ?? 0)) this.passed.push(milestone);
    };
  }

  /** Forgets the future, when the run has been changed. `position` is that of the simulation last followed. */
  truncate(position: number): void {
    this.entries.length = this.countUpTo(position);
    this.passed.length = this.milestonesUpTo(position);
    this.earlier = undefined;
  }

  /** Latest first, starting with any at the position itself. */
  *milestonesBefore(position: number): Generator<Milestone> {
    for (let index = this.milestonesUpTo(position) - 1; index >= 0; index--) yield this.passed[index];
  }

  private milestonesUpTo(position: number): number {
    return countWhile(this.passed, (milestone) => milestone.position <= position);
  }

  /** How many entries a simulation has logged when it stands at this position. */
  private countUpTo(position: number): number {
    return countWhile(this.entries, (entry) => entry.position <= position);
  }
}
