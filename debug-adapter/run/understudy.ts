// A spare replay that follows just behind the present while the user is thinking, so that Step Back seldom has
// to wait for a whole run.
import type { BreakpointWatch } from '../breakpoints/breakpoint-watch';
import type { Replay } from './replay';
import type { Timeline } from './timeline';

/** The editor asks for a stop's stack and variables first, and should not have to share the processor. */
const DELAY_MILLISECONDS = 50;

export class Understudy {
  private spare: { readonly replay: Replay; readonly terms: string } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private interruption: AbortController | undefined;

  constructor(
    private readonly timeline: Timeline,
    private readonly breakpoints: BreakpointWatch,
  ) {}

  /** A replay that has not passed the position: the spare if it will do, and otherwise a new one. */
  take(position: number): Replay {
    const { spare } = this;
    this.rest();
    this.spare = undefined;
    const willDo = spare?.terms === this.terms && spare.replay.position <= position;
    return willDo ? spare.replay : this.timeline.startReplay();
  }

  /** Brings the spare to the position, in the background. */
  prepare(position: number): void {
    this.rest();
    this.timer = setTimeout(() => {
      const replay = this.take(position);
      this.spare = { replay, terms: this.terms };
      this.interruption = new AbortController();
      replay
        .run(this.breakpoints.pass(replay, { until: position }), this.interruption.signal)
        // Nobody has asked for this move. If they do, it will fail again, and be reported then.
        .catch(() => (this.spare = undefined));
    }, DELAY_MILLISECONDS);
  }

  /** Takes effect at once, as other code only ever runs between two slices. */
  rest(): void {
    clearTimeout(this.timer);
    this.interruption?.abort();
  }

  /** What a replay has to know from its start. */
  private get terms(): string {
    return [this.timeline.revision, ...this.breakpoints.countedIds].join();
  }
}
