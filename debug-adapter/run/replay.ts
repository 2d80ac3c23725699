// One pass through a run, from its start: a simulation, with the user's edits made again where they were made.
import { setImmediate as letRequestsIn } from 'node:timers/promises';
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import type { Value } from '../../interpreter/execution/values';
import type { Moment, Simulation, Watcher } from '../../simulator/simulation-contract';
import { Footprints } from './footprints';
import { ObjectFinder } from './object-finder';

/** A change made by Set Variable. It is part of the state at its position. */
export interface Edit {
  readonly position: number;
  apply(replay: Replay): void;
}

/** What one move looks out for. */
export interface Lookout {
  readonly until?: number;
  readonly watcher?: Watcher;
  readonly returned?: (frame: JavaFrame, value: Value | undefined) => void;
}

const SLICE_MILLISECONDS = 10;
/** Reading the clock costs as much as a step does. */
const MOMENTS_BETWEEN_CLOCK_READINGS = 32;

export class Replay {
  readonly footprints = new Footprints();
  readonly objects: ObjectFinder;
  private readonly editsToCome: Edit[];

  constructor(
    readonly simulation: Simulation,
    edits: readonly Edit[],
    wantedIds: Set<number>,
  ) {
    this.objects = new ObjectFinder(simulation.machine, wantedIds);
    this.editsToCome = [...edits];
    this.applyEdits();
  }

  get position(): number {
    return this.simulation.position;
  }

  /** Runs in slices, between which the adapter answers requests and may abort the signal. */
  async run(lookout: Lookout, signal?: AbortSignal): Promise<'done' | 'interrupted'> {
    const until = lookout.until ?? Infinity;
    while (this.position < until && this.simulation.moment.kind !== 'end') {
      if (signal?.aborted) return 'interrupted';
      if (this.runSlice(lookout, until)) break;
      if (this.position < until) await letRequestsIn();
    }
    return 'done';
  }

  /** Forgets the edits that lie ahead, as a new one has replaced that future. */
  dropEditsToCome(): void {
    this.editsToCome.length = 0;
  }

  /** Returns whether the watcher has stopped the run. */
  private runSlice({ watcher, returned }: Lookout, until: number): boolean {
    const { simulation, footprints } = this;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let hasArrived = false;
    simulation.listeners.returned = returned;
    simulation.advance({
      until: Math.min(until, this.editsToCome.at(0)?.position ?? Infinity),
      watcher: (moment: Moment) => {
        const { position } = simulation;
        if (moment.kind === 'step') footprints.record(moment.frame, position);
        hasArrived = watcher !== undefined && watcher(moment);
        return (
          hasArrived || (position % MOMENTS_BETWEEN_CLOCK_READINGS === 0 && performance.now() > deadline)
        );
      },
    });
    this.applyEdits();
    return hasArrived;
  }

  private applyEdits(): void {
    while (this.editsToCome.at(0)?.position === this.position) this.editsToCome.shift()?.apply(this);
  }
}
