// What every kind of breakpoint has in common, once it is bound to a build.
import type { Moment } from '../../simulator/simulation-contract';
import type { JavaExpression } from '../inspection/java-expression';
import type { Scope } from '../inspection/scope';
import type { Replay } from '../run/replay';
import type { LogMessage } from './log-message';

/** Something has happened that a breakpoint is set on. Whether it stops is up to its conditions. */
export interface Occurrence {
  /** What its condition and log message can name. */
  scope(): Scope;
  /** The position to show when going backwards, if that is not the present one. */
  readonly cause?: number;
  /** What happened, where the stack does not tell. */
  readonly note?: string;
}

/** Watches one replay for one breakpoint, over an unbroken stretch of moments. */
export interface Probe {
  sees(moment: Moment): Occurrence | undefined;
  /** A Java method has returned, between two moments. */
  returned?(): void;
}

/** What the user can add to a breakpoint, as typed. */
export interface Conditions {
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

export interface CheckedConditions {
  readonly condition?: JavaExpression;
  readonly hitTest?: (count: number) => boolean;
  readonly logMessage?: LogMessage;
}

export interface Trigger extends CheckedConditions {
  readonly kind: 'line' | 'event' | 'data' | 'exception';
  /** Where it is in the student's source. */
  readonly place?: { readonly file: string; readonly line: number };
  startProbe(replay: Replay): Probe;
}

export interface Breakpoint extends Trigger {
  readonly id: number;
  /** The position at which it was set, after which its hits are counted afresh. */
  readonly setAt: number;
}

export interface Hit {
  readonly breakpoint: Breakpoint;
  /** The position at which a move backwards stops for it. */
  readonly cause: number;
  readonly note?: string;
}
