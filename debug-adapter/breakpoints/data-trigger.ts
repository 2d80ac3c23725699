// Stops on a change, found by comparing a fingerprint at each moment.
//
// Forwards, the stop comes just after the change. Backwards, it is on the statement that is about to make it.
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import type { Moment } from '../../simulator/simulation-contract';
import { boundScope, type Names } from '../inspection/scope';
import { liveFrames } from '../run/call-stack';
import type { Replay } from '../run/replay';
import type { Conditions, Occurrence, Probe, Trigger } from './breakpoint';
import type { Site } from './breakpoint-book';
import { readConditions, requireCompiles } from './conditions';
import type { DataTarget, Gauge } from './data-target';

export function dataTrigger(
  { build: { program }, parser }: Site,
  target: DataTarget,
  typed: Conditions,
): Trigger {
  const conditions = readConditions(parser, typed);
  const names = { program, owner: target.owner, isStatic: target.isStatic, variables: [] };
  requireCompiles(conditions, names);
  return { kind: 'data', ...conditions, startProbe: (replay) => new DataProbe(replay, target, names) };
}

class DataProbe implements Probe {
  private gauge: Gauge | undefined;
  private fingerprint: readonly unknown[] = [];
  private text = '';
  /** The position of the statement, or the kernel's moment, whose code is running. */
  private author: number;
  /** A change seen since the last moment, and its author. */
  private cause: number | undefined;

  constructor(
    private readonly replay: Replay,
    private readonly target: DataTarget,
    private readonly names: Names,
  ) {
    this.author = replay.position;
    this.measure();
  }

  sees(moment: Moment): Occurrence | undefined {
    const { replay, target } = this;
    this.measure();
    const { cause, gauge, text: before } = this;
    this.cause = undefined;
    this.author = replay.position;
    const { simulation } = replay;
    if (moment.kind === 'return' && !target.isKernelState && simulation.activity) {
      this.resume(liveFrames(simulation.stackOf(simulation.activity)).at(0));
    }
    if (cause === undefined || !gauge) return undefined;
    this.text = gauge.text();
    return {
      cause,
      note: `${target.description} changes from ${before} to ${this.text}`,
      scope: () => boundScope(simulation, this.names, () => ({ receiver: gauge.receiver() })),
    };
  }

  /** In `count = next();`, the change comes after the last moment in `next`, and yet is the caller's. */
  returned(): void {
    this.measure();
    this.resume(this.replay.simulation.machine.stack.frames.at(-1));
  }

  private resume(caller: JavaFrame | undefined): void {
    this.author = (caller && this.replay.footprints.of(caller)?.lastStep) ?? this.author;
  }

  private measure(): void {
    if (this.gauge) {
      const fingerprint = this.gauge.fingerprint();
      if (!areEqual(fingerprint, this.fingerprint)) this.cause = this.author;
      this.fingerprint = fingerprint;
    } else {
      this.gauge = this.target.gaugeIn(this.replay);
      if (!this.gauge) return;
      this.fingerprint = this.gauge.fingerprint();
      this.text = this.gauge.text();
    }
  }
}

function areEqual(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => Object.is(item, second[index]));
}
