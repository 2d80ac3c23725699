// What a move ends in.
import type { Value } from '../../interpreter/execution/values';
import type { MethodSymbol } from '../../interpreter/types/model';
import type { Hit } from '../breakpoints/breakpoint';

export interface ReturnedValue {
  readonly method: MethodSymbol;
  readonly value: Value;
}

/** Why a move has ended. After `end`, the session is over. */
export interface Stop {
  readonly reason: 'entry' | 'step' | 'pause' | 'goto' | 'restart' | 'hit' | 'end';
  readonly hits?: readonly Hit[];
  /** What the method that a step has left returned. */
  readonly returned?: ReturnedValue;
}
