// Evaluates what the user types in the console, a watch or a hover.
import type { Simulation } from '../../simulator/simulation-contract';
import { frameAt, type FrameAddress } from '../run/frame-address';
import type { Replay } from '../run/replay';
import type { Timeline } from '../run/timeline';
import type { JavaExpression } from './java-expression';
import { scopeOfShown } from './kernel-scopes';
import { ChangeRefusal, type Manner } from './looking';
import { javaRow, type Row } from './rows';

interface Evaluation {
  readonly row: Row;
  /** The run that its objects belong to. */
  readonly simulation: Simulation;
  /** The expression changes something, so it has run on a copy of the present. */
  readonly isFromCopy: boolean;
}

export async function evaluateForUser(
  timeline: Timeline,
  expression: JavaExpression,
  address: FrameAddress,
): Promise<Evaluation> {
  try {
    return evaluateIn(timeline.present, 'look', expression, address);
  } catch (error) {
    if (!(error instanceof ChangeRefusal)) throw error;
    return evaluateIn(await timeline.copyPresent(), 'intervene', expression, address);
  }
}

function evaluateIn(
  replay: Replay,
  manner: Manner,
  expression: JavaExpression,
  address: FrameAddress,
): Evaluation {
  const { simulation } = replay;
  const scope = scopeOfShown(simulation, frameAt(replay, address));
  const value = expression.evaluate(scope, manner);
  const { text: name } = expression;
  const type = expression.typeIn(scope);
  const isFromCopy = manner === 'intervene';
  if (value === undefined || type.kind === 'void')
    return { simulation, isFromCopy, row: { name, text: 'void' } };
  const path = /^[\w$.]+$/.test(name) ? name : `(${name})`;
  return { simulation, isFromCopy, row: javaRow(simulation, value, { name, type, path }) };
}
