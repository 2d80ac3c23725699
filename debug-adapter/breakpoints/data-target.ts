// What a data breakpoint watches. It goes by object id or kernel label, and so can be found in any replay.
import type { Contents } from '../../interpreter/execution/native';
import type { JavaObject, Value } from '../../interpreter/execution/values';
import { boxedPrimitive, isString } from '../../interpreter/library/lang/value-semantics';
import type { ClassSymbol, FieldSymbol } from '../../interpreter/types/model';
import type { KernelObject, KernelValue } from '../../simulator/kernel/core/kernel-object';
import type { Simulation } from '../../simulator/simulation-contract';
import { findKernelObject } from '../inspection/kernel-objects';
import { lookAt } from '../inspection/looking';
import type { Row } from '../inspection/rows';
import { kernelValueText, runtimeTypeName, valueText } from '../inspection/value-text';
import { Refusal } from '../refusal';
import type { Replay } from '../run/replay';

/** The watched thing in one replay. */
export interface Gauge {
  /** Two fingerprints are equal, item by item, if nothing has changed. */
  fingerprint(): readonly unknown[];
  text(): string;
  /** The `this` of a condition. */
  receiver(): JavaObject | undefined;
}

export interface DataTarget {
  readonly description: string;
  /** Whether the kernel can change it too, or only a statement of the student's. */
  readonly isKernelState: boolean;
  /** The class that a condition is written in. */
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  /** Undefined while the object does not exist yet. */
  gaugeIn(replay: Replay): Gauge | undefined;
}

export function dataTargetOf(replay: Replay, { name, slot, object }: Row): DataTarget {
  if (slot?.kind === 'field') return fieldTarget(replay, slot.owner, slot.field);
  if (slot?.kind === 'property') return propertyTarget(replay, slot.record, slot.name);
  if (slot?.kind === 'element')
    return contentsTarget(replay, slot.collection, runtimeTypeName(slot.collection));
  if (object && changeableContents(replay.simulation, object)) return contentsTarget(replay, object, name);
  throw new Refusal(
    "A data breakpoint watches a field, a collection's contents, or a kernel object's state.",
  );
}

/** For a field that holds a collection, what it holds counts as well. */
function fieldTarget(present: Replay, owner: JavaObject | null, field: FieldSymbol): DataTarget {
  const ownerId = owner && present.objects.keep(owner);
  const ownerName =
    owner && (present.simulation.recordOf(owner)?.label ?? `${runtimeTypeName(owner)} #${owner.id}`);
  return {
    description: ownerName ? `${field.name} of ${ownerName}` : `${field.owner.name}.${field.name}`,
    isKernelState: false,
    owner: field.owner,
    isStatic: field.isStatic,
    gaugeIn({ objects, simulation }) {
      const receiver = ownerId === null ? null : objects.find(ownerId);
      if (receiver === undefined) return undefined;
      const read = (): Value => simulation.machine.readField(receiver, field);
      return {
        fingerprint: () => fingerprintOf(simulation, read()),
        text: () => valueText(simulation, read(), field.type),
        receiver: () => receiver ?? undefined,
      };
    },
  };
}

function contentsTarget(present: Replay, collection: JavaObject, name: string): DataTarget {
  const id = present.objects.keep(collection);
  return {
    description: `contents of ${name}`,
    isKernelState: false,
    owner: collection.type,
    isStatic: false,
    gaugeIn({ objects, simulation }) {
      const found = objects.find(id);
      return (
        found && {
          fingerprint: () => fingerprintOf(simulation, found),
          text: () => valueText(simulation, found),
          receiver: () => found,
        }
      );
    },
  };
}

function propertyTarget({ simulation: present }: Replay, record: KernelObject, name: string): DataTarget {
  const { kind, id, label } = record;
  return {
    description: `${name} of ${label}`,
    isKernelState: true,
    owner: lookAt(present, () => present.peerOf(record)).type,
    isStatic: false,
    gaugeIn({ simulation }) {
      const found =
        simulation === present ? record : findKernelObject(simulation.kernel, { kind, id, label });
      if (!found) return undefined;
      const read = (): KernelValue => found.properties()[name];
      return {
        fingerprint: () => {
          const value = read();
          return Array.isArray(value) ? [...value] : [value];
        },
        text: () => kernelValueText(read()),
        receiver: () => simulation.peerOf(found),
      };
    },
  };
}

function fingerprintOf(simulation: Simulation, value: Value): unknown[] {
  const contents = typeof value === 'object' && value !== null && changeableContents(simulation, value);
  if (!contents) return [value];
  if (contents.kind === 'text') return [value, contents.text];
  return [value, ...(contents.kind === 'elements' ? contents.elements : contents.entries.flat())];
}

function changeableContents({ machine }: Simulation, object: JavaObject): Contents | undefined {
  return isString(object) || boxedPrimitive(object) ? undefined : machine.contentsOf(object);
}
