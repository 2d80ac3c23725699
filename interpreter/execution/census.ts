// Estimates the memory that a program can still reach, to tell a leak from mere garbage. Natives and hosts keep
// their state in any shape, so the walk goes through plain objects, arrays, maps and sets alike.
import { Closure, Frame } from './frame';
import { CHARACTER_BYTES, LIMITS, OBJECT_BYTES, SLOT_BYTES } from './limits';
import { JavaArray, JavaObject } from './values';

export class Census {
  private bytes = 0;
  private readonly pending: object[] = [];
  private readonly seen: Set<unknown>;
  /** A bit for each id, as a set of millions of objects is slow and large. */
  private readonly seenIds: Uint8Array;

  /** Java's objects have ids below `nextId`. The walk does not look into `ignored`. */
  constructor(nextId: number, ignored: readonly unknown[]) {
    this.seen = new Set(ignored);
    this.seenIds = new Uint8Array(nextId / 8 + 1);
  }

  /** The host's own structures cost nothing, but the Java that they hold does. Gives up once past the limit. */
  measure(roots: readonly unknown[], hostState: readonly unknown[]): number {
    const { pending } = this;
    const heldByHost: object[] = [];
    this.visitAll(hostState);
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next instanceof JavaObject || next instanceof Frame) heldByHost.push(next);
      else this.lookInto(next);
    }
    this.bytes = 0;
    for (const held of heldByHost) pending.push(held);
    this.visitAll(roots);
    for (let next = pending.pop(); next && this.bytes <= LIMITS.memoryBytes; next = pending.pop())
      this.lookInto(next);
    return this.bytes;
  }

  private lookInto(object: object): void {
    this.bytes += OBJECT_BYTES;
    if (object instanceof JavaArray) {
      if (object.elementType.kind === 'primitive') this.bytes += object.state.length * SLOT_BYTES;
      else this.visitAll(object.state);
    } else if (object instanceof JavaObject) {
      this.visitAll(object.fields);
      this.visit(object.state);
      if (object instanceof Closure) this.visit(object.captured);
    } else if (object instanceof Frame) this.visitAll([...object.slots, object.receiver, object.enclosing]);
    else if (object instanceof Map) for (const part of [object.keys(), object.values()]) this.visitAll(part);
    else if (Array.isArray(object) || object instanceof Set) this.visitAll(object);
    else if (ArrayBuffer.isView(object)) this.bytes += object.byteLength;
    else if (!isCompiled(object)) this.visitAll(Object.values(object));
  }

  private visitAll(values: Iterable<unknown>): void {
    for (const value of values) {
      this.bytes += SLOT_BYTES;
      this.visit(value);
    }
  }

  private visit(value: unknown): void {
    if (typeof value === 'string') this.bytes += value.length * CHARACTER_BYTES;
    if (typeof value === 'object' && value !== null && this.isNew(value)) this.pending.push(value);
  }

  private isNew(object: object): boolean {
    if (!(object instanceof JavaObject)) return !this.seen.has(object) && !!this.seen.add(object);
    const index = Math.floor(object.id / 8);
    const bit = 1 << (object.id % 8);
    const wasSeen = (this.seenIds[index] & bit) !== 0;
    this.seenIds[index] |= bit;
    return !wasSeen;
  }
}

/** Classes and their members belong to the program, not to the run. */
function isCompiled(object: object): boolean {
  return 'binaryName' in object || 'returnType' in object || 'instructions' in object;
}
