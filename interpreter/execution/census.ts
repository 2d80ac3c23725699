// Estimates the memory that can be reached from some roots, to tell a leak from mere garbage. Natives keep
// their state in any shape, so the walk goes through plain objects, arrays, maps and sets alike.
import { Closure, Frame } from './frame';
import { CHARACTER_BYTES, LIMITS, OBJECT_BYTES, SLOT_BYTES } from './limits';
import { JavaArray, JavaObject } from './values';

/** Gives up once the limit is passed. Nothing is counted beyond the objects in `boundary`. */
export function reachableBytes(roots: readonly unknown[], boundary: readonly object[]): number {
  const seen = new Set<object>(boundary);
  const pending: object[] = [];
  let bytes = 0;

  function visit(value: unknown): void {
    if (typeof value === 'string') bytes += value.length * CHARACTER_BYTES;
    if (typeof value !== 'object' || value === null || seen.has(value)) return;
    seen.add(value);
    pending.push(value);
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
    if (next instanceof JavaArray && next.elementType.kind === 'primitive')
      bytes += next.state.length * SLOT_BYTES;
    else if (next instanceof JavaObject) {
      visitAll(next.fields);
      visit(next.state);
      if (next instanceof Closure) visit(next.captured);
    } else if (next instanceof Frame) visitAll([...next.slots, next.receiver, next.enclosing]);
    else if (next instanceof Map) visitAll([...next.keys(), ...next.values()]);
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
