// Converts between the kernel's values and Java's. A record and its Java object are peers for life.
import type { Machine } from '../../interpreter/execution/machine-contract';
import { JavaObject, type Reference, type Value } from '../../interpreter/execution/values';
import { newVector } from '../../interpreter/library/lists/vector';
import { KernelObject, type KernelValue } from '../kernel/core/kernel-object';
import { API } from './api-table';

const CLASS_OF_KIND = new Map(API.map((api) => [api.recordKind, api]));

export class Peers {
  /** Peers made while looking. Keeping them on the record would shift the ids of the run's own objects. */
  private readonly borrowed = new WeakMap<KernelObject, JavaObject>();

  constructor(private readonly machine: Machine) {}

  recordOf(object: JavaObject): KernelObject | undefined {
    return object.state instanceof KernelObject ? object.state : undefined;
  }

  peerOf(record: KernelObject): JavaObject {
    if (record.peer instanceof JavaObject) return record.peer;
    const { isLooking } = this.machine;
    const peer =
      (isLooking && this.borrowed.get(record)) || this.machine.allocate(classNameOf(record), record);
    if (isLooking) this.borrowed.set(record, peer);
    else record.peer = peer;
    return peer;
  }

  /** An array becomes a `Vector`, the only collection that crosses a wrapper. */
  toJava(value: KernelValue): Value {
    if (value instanceof KernelObject) return this.peerOf(value);
    if (typeof value === 'string') return this.machine.string(value);
    if (typeof value !== 'object' || value === null) return value ?? null;
    return newVector(
      this.machine,
      value.map((element) => this.toJava(element) as Reference),
    );
  }

  toKernel(value: Value): KernelValue {
    if (!(value instanceof JavaObject) || value.state instanceof KernelObject) return singleToKernel(value);
    const contents = this.machine.isInstance(value, 'java.util.Vector')
      ? this.machine.contentsOf(value)
      : undefined;
    return contents?.kind === 'elements' ? contents.elements.map(singleToKernel) : singleToKernel(value);
  }
}

function classNameOf(record: KernelObject): string {
  const api =
    record.kind === 'Handler'
      ? API.find(({ name }) => name === record.label)
      : CLASS_OF_KIND.get(record.kind);
  return api ? `${api.packageName}.${api.name}` : 'java.lang.Object';
}

/** An object that means nothing to the kernel, such as a vector inside a vector, becomes its class's name. */
function singleToKernel(value: Value): KernelValue {
  if (typeof value === 'bigint') return Number(value);
  if (!(value instanceof JavaObject)) return value;
  return value.state instanceof KernelObject || typeof value.state === 'string'
    ? value.state
    : value.type.name;
}
