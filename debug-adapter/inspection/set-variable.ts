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
import { scopeOfShown } from './kernel-scopes';
import { runJava, type Manner } from './looking';
import type { Slot } from './rows';

interface Assignment {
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
  return slot?.kind === 'element' ? slot.type : undefined;
}

export async function setVariable(
  timeline: Timeline,
  parser: JavaParser,
  { slot, text, address }: Assignment,
): Promise<void> {
  const type = writableType(slot);
  if (!slot || slot.kind === 'property' || !type)
    throw new Refusal(
      'Only your own variables and fields, and the elements of arrays and lists, can be set.',
    );
  const expression = new JavaExpression(parser, text, type);
  const valueIn = (replay: Replay, manner: Manner): Value =>
    expression.evaluate(scopeOfShown(replay.simulation, frameAt(replay, address)), manner) ?? null;
  // A trial first, so that a value that throws or has effects leaves no half-made edit behind.
  valueIn(timeline.present, 'look');
  const write = writerFor(timeline.present, slot, address);
  const apply = (replay: Replay): void => write(replay, valueIn(replay, 'intervene'));
  // Likewise for a list, which may refuse to be changed. Only a copy of the run can try that.
  if (slot.kind === 'element' && !(slot.collection instanceof JavaArray)) apply(await timeline.copyPresent());
  timeline.edit(apply);
}

function writerFor(
  { objects }: Replay,
  slot: Exclude<Slot, { kind: 'property' }>,
  address: FrameAddress,
): Writer {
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
  const { index } = slot;
  const collectionId = objects.keep(slot.collection);
  return ({ simulation, objects: found }, value) => {
    const collection = found.require(collectionId);
    if (collection instanceof JavaArray) collection.state[index] = value;
    else
      runJava(simulation, 'intervene', () =>
        simulation.machine.call(collection, 'java.util.List.set', [index, value]),
      );
  };
}
