// Estimates the memory that can be reached from some roots, to tell a leak from mere garbage. Natives keep
// their state in any shape, so the walk goes through plain objects, arrays, maps and sets alike.
import { Closure, Frame } from './frame';
import { CHARACTER_BYTES, LIMITS, OBJECT_BYTES, SLOT_BYTES } from './limits';
import { JavaArray, JavaObject } from './values';

/** Gives up once the limit is passed, and does not look into `machine`. Java's objects have ids below `nextId`. */
export function reachableBytes(roots: readonly unknown[], machine: object, nextId: number): number {
  const seen = new Set<object>([machine]);
  // A bit for each id, as a set of millions of objects is slow and large.
  const seenIds = new Uint8Array(nextId / 8 + 1);
  const pending: object[] = [];
  let bytes = 0;

  function visit(value: unknown): void {
    if (typeof value === 'string') bytes += value.length * CHARACTER_BYTES;
    if (typeof value === 'object' && value !== null && isNew(value)) pending.push(value);
  }

  function isNew(object: object): boolean {
    if (!(object instanceof JavaObject)) return !seen.has(object) && !!seen.add(object);
    const [index, bit] = [Math.floor(object.id / 8), 1 << (object.id % 8)];
    const wasSeen = (seenIds[index] & bit) !== 0;
    seenIds[index] |= bit;
    return !wasSeen;
  }

  function visitAll(values: Iterable<unknown>): void {
    for (const value of values) {
      bytes += SLOT_BYTES;
      visit(value);
    }
  }

  visitAll(roots);
  for (let next = pending.pop(); next && bytes <= LIMITS.memoryBytes; next = pending.pop()) {
    bytes += OBJECT_BYTES;
    if (next instanceof JavaArray) {
      if (next.elementType.kind === 'primitive') bytes += next.state.length * SLOT_BYTES;
      else visitAll(next.state);
    } else if (next instanceof JavaObject) {
      visitAll(next.fields);
      visit(next.state);
      if (next instanceof Closure) visit(next.captured);
    } else if (next instanceof Frame) visitAll([...next.slots, next.receiver, next.enclosing]);
    else if (next instanceof Map) for (const part of [next.keys(), next.values()]) visitAll(part);
    else if (Array.isArray(next) || next instanceof Set) visitAll(next);
    else if (ArrayBuffer.isView(next)) bytes += next.byteLength;
    else if (!isCompiled(next)) visitAll(Object.values(next));
  }
  return bytes;
}

/** Classes and their members belong to the program, not to the run. */
function isCompiled(object: object): boolean {
  return 'binaryName' in object || 'returnType' in object || 'instructions' in object;
}
