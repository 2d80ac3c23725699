// The moves that a user can make on a timeline, forwards and backwards.
//
// Any move can be interrupted through its signal. A move backwards works on a replay of its own, so until it
// arrives, the present stays as it was.
import type { Activity } from '../../simulator/kernel/core/activity';
import type { Hit } from '../breakpoints/breakpoint';
import type { BreakpointWatch } from '../breakpoints/breakpoint-watch';
import type { Destination } from '../custom-messages';
import { liveFrames } from './call-stack';
import type { Lookout, Replay } from './replay';
import { isStatement, stepGoal, type StepKind } from './step-goals';
import type { ReturnedValue, Stop } from './stop';
import type { Timeline } from './timeline';
import { Understudy } from './understudy';

export type Move = (pilot: Pilot, signal: AbortSignal) => Promise<Stop>;

/** A pause runs on for this many moments at most, in the hope of a line of source to show. */
const PAUSE_ALLOWANCE = 2000;

export class Pilot {
  /** The latest unbroken series of steps, which Step Back undoes one by one. */
  private steps: { readonly from: number; readonly to: number }[] = [];
  private readonly understudy: Understudy;

  constructor(
    private readonly timeline: Timeline,
    private readonly breakpoints: BreakpointWatch,
  ) {
    this.understudy = new Understudy(timeline, breakpoints);
  }

  /** Every move goes through here, so that the time after it is used to get ready for a step back. */
  async perform(move: Move, signal: AbortSignal): Promise<Stop> {
    this.understudy.rest();
    const stop = await move(this, signal);
    if (stop.reason !== 'end') this.understudy.prepare(this.stepBackGoal(this.timeline.simulation.activity));
    return stop;
  }

  enter(signal: AbortSignal): Promise<Stop> {
    return this.runForwards('entry', { watcher: isStatement }, signal);
  }

  resume(signal: AbortSignal): Promise<Stop> {
    return this.runForwards('end', {}, signal);
  }

  async step(kind: StepKind, activity: Activity | undefined, signal: AbortSignal): Promise<Stop> {
    const { present, simulation } = this.timeline;
    const from = present.position;
    const frames = new Set(activity ? liveFrames(simulation.stackOf(activity)) : []);
    let returned: ReturnedValue | undefined;
    const lookout: Lookout = {
      watcher: stepGoal(present, kind, activity),
      returned: (frame, value) => {
        if (frames.has(frame) && !frame.isLambda && value !== undefined)
          returned = { method: frame.method, value };
      },
    };
    const stop = await this.runForwards('step', lookout, signal);
    if (stop.reason === 'step') {
      if (this.steps.at(-1)?.to !== from) this.steps = [];
      this.steps.push({ from, to: present.position });
    }
    return simulation.activity === activity ? { ...stop, returned } : stop;
  }

  stepBack(activity: Activity | undefined, signal: AbortSignal): Promise<Stop> {
    const position = this.stepBackGoal(activity);
    if (position === this.steps.at(-1)?.from) this.steps.pop();
    return this.travel({ position }, 'step', signal);
  }

  /** Searches by watching one replay up to the present, and then travels to the last hit that it saw. */
  async reverse(signal: AbortSignal): Promise<Stop> {
    const { position: present, footprints } = this.timeline.present;
    const scout = this.timeline.startReplay();
    let latest: readonly Hit[] = [];
    const search = this.breakpoints.search(scout, (hits) => {
      const earlier = hits.filter((hit) => hit.cause < present);
      if (earlier.length > 0) latest = earlier;
    });
    if ((await scout.run({ ...search, until: present }, signal)) === 'interrupted')
      return { reason: 'pause' };
    if (latest.length === 0) {
      const { entry = 0 } = footprints;
      return this.travel({ position: entry <= present ? entry : 0 }, 'entry', signal);
    }
    const position = Math.max(...latest.map((hit) => hit.cause));
    const stop = await this.travel({ position }, 'hit', signal);
    return stop.reason === 'hit' ? { ...stop, hits: latest.filter((hit) => hit.cause === position) } : stop;
  }

  /** Passes every breakpoint. A destination beyond the end of the run leads to the end, and stays there. */
  async travel(destination: Destination, reason: Stop['reason'], signal: AbortSignal): Promise<Stop> {
    const { timeline } = this;
    const isBackwards =
      'time' in destination
        ? destination.time <= timeline.simulation.time
        : destination.position < timeline.present.position;
    const replay = isBackwards
      ? this.understudy.take('position' in destination ? destination.position : 0)
      : timeline.present;
    const arrival = await replay.run(this.breakpoints.pass(replay, lookoutFor(destination, replay)), signal);
    if (arrival === 'interrupted') return { reason: 'pause' };
    if (isBackwards) timeline.adopt(replay);
    return { reason };
  }

  private stepBackGoal(activity: Activity | undefined): number {
    const { present, simulation } = this.timeline;
    const step = this.steps.at(-1);
    return activity === simulation.activity && step?.to === present.position
      ? step.from
      : previousLine(present, activity);
  }

  private async runForwards(reason: Stop['reason'], goal: Lookout, signal: AbortSignal): Promise<Stop> {
    const { present, simulation } = this.timeline;
    let hits: readonly Hit[] = [];
    const watching = (lookout: Lookout): Lookout =>
      this.breakpoints.stopAt(present, lookout, (found) => (hits = found));
    const isPaused = (await present.run(watching(goal), signal)) === 'interrupted';
    if (isPaused && !isStatement(simulation.moment)) {
      await present.run(watching({ watcher: isStatement, until: present.position + PAUSE_ALLOWANCE }));
    }
    if (hits.length > 0) return { reason: 'hit', hits };
    if (isPaused) return { reason: 'pause' };
    return { reason: simulation.moment.kind === 'end' ? 'end' : reason };
  }
}

function lookoutFor(destination: Destination, { simulation }: Replay): Lookout {
  if ('position' in destination) return { until: destination.position };
  if (simulation.time >= destination.time) return { until: simulation.position };
  return { watcher: () => simulation.time >= destination.time };
}

/** The line before, in the innermost frame that has one; else the last line that ran anywhere. */
function previousLine({ simulation, footprints, position }: Replay, activity: Activity | undefined): number {
  const stack = activity ? simulation.stackOf(activity) : [];
  const frames = stack.flatMap((entry) => (entry.kind === 'java' ? [entry.frame] : []));
  for (const frame of frames) {
    const visit = footprints.visitBefore(position, frame);
    if (visit !== undefined) return visit;
  }
  // In the kernel alone, the calls are the lines.
  const call = frames.length === 0 ? activity?.calls.findLast((open) => open.position < position) : undefined;
  if (call) return call.position;
  return footprints.visitBefore(position) ?? position;
}
