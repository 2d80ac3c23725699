// Set Variable. The edit keeps the new value's Java, and addresses that hold in any replay, so that each
// replay makes the same objects in the same order.
import { JavaArray, type Value } from '../../interpreter/execution/values';
import type { JavaParser } from '../../interpreter/syntax/parser';
import type { Type } from '../../interpreter/types/model';
import { Refusal } from '../refusal';
import { frameAt, type FrameAddress } from '../run/frame-address';
import type { Replay } from '../run/replay';
import type { Timeline } from '../run/timeline';
import { JavaExpression } from './java-expression';
import type { Slot } from './rows';
import { scopeOfShown } from './kernel-scopes';

export interface Assignment {
  readonly slot: Slot | undefined;
  /** The new value, in Java. */
  readonly text: string;
  /** The frame that it is evaluated in, which is also the frame of a local. */
  readonly address: FrameAddress;
}

type Writer = (replay: Replay, value: Value) => void;

/** The type that a slot takes, if the user may write to it. */
export function writableType(slot: Slot | undefined): Type | undefined {
  if (slot?.kind === 'local') return slot.variable.type;
  // The compiler has copied a constant into the code that reads it.
  if (slot?.kind === 'field') return slot.field.constant === undefined ? slot.field.type : undefined;
  return slot?.kind === 'element' && slot.collection instanceof JavaArray
    ? slot.collection.elementType
    : undefined;
}

export function setVariable(
  timeline: Timeline,
  parser: JavaParser,
  { slot, text, address }: Assignment,
): void {
  const type = writableType(slot);
  if (!slot || !type) throw new Refusal('Only your own variables, fields and array elements can be set.');
  const expression = new JavaExpression(parser, text, type);
  const valueIn = (replay: Replay, manner: 'look' | 'intervene'): Value =>
    expression.evaluate(scopeOfShown(replay.simulation, frameAt(replay, address)), manner) ?? null;
  // A trial first, so that a value that throws or has effects leaves no half-made edit behind.
  valueIn(timeline.present, 'look');
  const write = writerFor(timeline.present, slot, address);
  timeline.edit((replay) => write(replay, valueIn(replay, 'intervene')));
}

function writerFor({ objects }: Replay, slot: Slot, address: FrameAddress): Writer {
  if (slot.kind === 'local') {
    const { variable } = slot;
    return (replay, value) =>
      scopeOfShown(replay.simulation, frameAt(replay, address)).frame?.write(variable, value);
  }
  if (slot.kind === 'field') {
    const { field } = slot;
    const ownerId = slot.owner && objects.keep(slot.owner);
    return (replay, value) =>
      replay.simulation.machine.writeField(
        ownerId === null ? null : replay.objects.require(ownerId),
        field,
        value,
      );
  }
  if (slot.kind === 'property') throw new Refusal("The kernel's books cannot be set.");
  const { index } = slot;
  const arrayId = objects.keep(slot.collection);
  return (replay, value) => {
    const array = replay.objects.require(arrayId);
    if (array instanceof JavaArray) array.state[index] = value;
  };
}
