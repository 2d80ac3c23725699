// Finds a Java object again in another replay. Ids follow the order of allocation, so they are the same in each.
import type { Machine } from '../../interpreter/execution/machine-contract';
import type { JavaObject } from '../../interpreter/execution/values';
import { Refusal } from '../refusal';

export class ObjectFinder {
  private readonly found = new Map<number, JavaObject>();
  private newestId = 0;

  /** The replays of one run share `wantedIds`. */
  constructor(
    machine: Machine,
    private readonly wantedIds: Set<number>,
  ) {
    machine.onAllocate = (object) => {
      this.newestId = object.id;
      if (wantedIds.size > 0 && wantedIds.has(object.id)) this.found.set(object.id, object);
    };
  }

  /** Returns the id by which this replay, and each that starts later, will find the object. */
  keep(object: JavaObject): number {
    if (object.id < 0 || object.id > this.newestId) {
      throw new Refusal('This object was made by an expression, and is no part of the run.');
    }
    this.wantedIds.add(object.id);
    this.found.set(object.id, object);
    return object.id;
  }

  /** Undefined until the object has been made. */
  find(id: number): JavaObject | undefined {
    return this.found.get(id);
  }

  require(id: number): JavaObject {
    const object = this.find(id);
    if (!object) throw new Error(`A replay has not made object ${id}.`);
    return object;
  }
}
