// Decides, moment by moment, which breakpoints are hit.
//
// A hit count belongs to a replay, not to a breakpoint, so it goes back with everything else. For that, even a
// move that passes all breakpoints has to count the hits of those that have a hit condition.
import type { Moment } from '../../simulator/simulation-contract';
import { Refusal } from '../refusal';
import type { Lookout, Replay } from '../run/replay';
import type { Breakpoint, Hit, Occurrence, Probe } from './breakpoint';

type Purpose = 'stop' | 'search' | 'count';

interface Tally {
  beforeSet: number;
  sinceSet: number;
}

export class BreakpointWatch {
  private breakpoints: readonly Breakpoint[] = [];
  private readonly tallies = new WeakMap<Replay, WeakMap<Breakpoint, Tally>>();
  /** A logpoint speaks once at each position, however often the run passes there. */
  private loggedPositions = new WeakMap<Breakpoint, Set<number>>();

  constructor(private readonly log: (text: string, breakpoint: Breakpoint) => void) {}

  /** The breakpoints whose hits a replay has to count from its start. */
  get countedIds(): number[] {
    return this.breakpoints.filter(({ hitTest }) => hitTest).map(({ id }) => id);
  }

  /** Takes effect at once, also in the middle of a move. */
  replaceAll(breakpoints: readonly Breakpoint[]): void {
    this.breakpoints = breakpoints;
  }

  /** After an edit, the same positions hold other moments. */
  forgetLogged(): void {
    this.loggedPositions = new WeakMap();
  }

  /** Adds to a lookout that it stops at any hit, and that logpoints speak. */
  stopAt(replay: Replay, goal: Lookout, onHits: (hits: readonly Hit[]) => void): Lookout {
    return this.watch(replay, goal, 'stop', onHits);
  }

  /** A lookout that reports each hit, and stops at none. */
  search(replay: Replay, onHits: (hits: readonly Hit[]) => void): Lookout {
    return this.watch(replay, {}, 'search', onHits);
  }

  /** Adds to a lookout that it keeps the hit counts right. */
  pass(replay: Replay, goal: Lookout): Lookout {
    return this.watch(replay, goal, 'count');
  }

  private watch(replay: Replay, goal: Lookout, purpose: Purpose, onHits?: (hits: Hit[]) => void): Lookout {
    let probed = this.breakpoints;
    let probes = startProbes(replay, probed, purpose, []);
    return {
      until: goal.until,
      watcher: (moment: Moment) => {
        if (probed !== this.breakpoints) {
          probed = this.breakpoints;
          probes = startProbes(replay, probed, purpose, probes);
        }
        let hits: Hit[] | undefined;
        // This runs at every moment, mostly before V8 has optimised it, and until then for-of allocates.
        for (let index = 0; index < probes.length; index++) {
          const { breakpoint, probe } = probes[index];
          const occurrence = probe.sees(moment);
          const hit = occurrence && this.judge(replay, breakpoint, occurrence, purpose);
          if (hit) (hits ??= []).push(hit);
        }
        if (hits) onHits?.(hits);
        return (hits !== undefined && purpose === 'stop') || (goal.watcher?.(moment) ?? false);
      },
      returned: (frame, value) => {
        for (const { probe } of probes) probe.returned?.();
        goal.returned?.(frame, value);
      },
    };
  }

  private judge(
    replay: Replay,
    breakpoint: Breakpoint,
    occurrence: Occurrence,
    purpose: Purpose,
  ): Hit | undefined {
    const { condition, hitTest, logMessage } = breakpoint;
    const hit = { breakpoint, cause: occurrence.cause ?? replay.position, note: occurrence.note };
    try {
      if (condition && !condition.evaluate(occurrence.scope())) return undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Passing over it in silence would look as if the condition had never held.
      return { ...hit, note: `The condition ${condition?.text} failed: ${error.message}` };
    }
    if (hitTest && !hitTest(this.countHit(replay, breakpoint))) return undefined;
    if (!logMessage) return hit;
    if (purpose === 'stop' && this.isFirstPass(breakpoint, replay.position)) {
      this.log(logMessage.render(occurrence.scope()), breakpoint);
    }
    return undefined;
  }

  private countHit(replay: Replay, breakpoint: Breakpoint): number {
    const tallies = entryOf(this.tallies, replay, () => new WeakMap<Breakpoint, Tally>());
    const tally = entryOf(tallies, breakpoint, () => ({ beforeSet: 0, sinceSet: 0 }));
    return replay.position > breakpoint.setAt ? ++tally.sinceSet : ++tally.beforeSet;
  }

  private isFirstPass(breakpoint: Breakpoint, position: number): boolean {
    const logged = entryOf(this.loggedPositions, breakpoint, () => new Set<number>());
    const isFirst = !logged.has(position);
    logged.add(position);
    return isFirst;
  }
}

interface RunningProbe {
  readonly breakpoint: Breakpoint;
  readonly probe: Probe;
}

function startProbes(
  replay: Replay,
  breakpoints: readonly Breakpoint[],
  purpose: Purpose,
  running: readonly RunningProbe[],
): RunningProbe[] {
  return breakpoints
    .filter((breakpoint) => purpose !== 'count' || breakpoint.hitTest)
    .map(
      (breakpoint) =>
        running.find((known) => known.breakpoint === breakpoint) ?? {
          breakpoint,
          probe: breakpoint.startProbe(replay),
        },
    );
}

function entryOf<Key extends object, Entry>(map: WeakMap<Key, Entry>, key: Key, create: () => Entry): Entry {
  const entry = map.get(key) ?? create();
  map.set(key, entry);
  return entry;
}
