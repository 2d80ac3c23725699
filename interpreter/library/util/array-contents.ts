// Printing, hashing and comparing arrays by their elements. `isDeep` carries each into nested arrays.
import type { Runtime } from '../../execution/native';
import { JavaStop, type Routine } from '../../execution/signals';
import { JavaArray, type Primitive, type Reference, type Value } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { primitiveHash } from '../lang/value-semantics';
import { areEqual, hashCodeOf, sequenceHash } from '../support/equality';
import { settle, type Eventually } from '../support/eventually';
import { primitiveText } from '../text/primitive-text';

/** Java allows an array type 255 dimensions, so a deeper descent is a cycle, or as good as one. */
const DEEPEST = 255;

function descend(runtime: Runtime, array: JavaArray, depth: number): void {
  runtime.spend(1 + array.state.length);
  if (depth > DEEPEST) throw new JavaStop('recursion', `Arrays are nested more than ${DEEPEST} deep.`);
}

export function* arrayText(
  runtime: Runtime,
  array: JavaArray | null,
  isDeep: boolean,
  enclosing: readonly JavaArray[] = [],
): Routine<string> {
  if (!array) return 'null';
  if (enclosing.includes(array)) return '[...]';
  descend(runtime, array, enclosing.length);
  const parts: string[] = [];
  let length = 0;
  for (const element of array.state) {
    let part: string;
    if (array.elementType.kind === 'primitive')
      part = primitiveText(element as Primitive, array.elementType.name);
    else if (isDeep && element instanceof JavaArray)
      part = yield* arrayText(runtime, element, true, [...enclosing, array]);
    else part = yield* textOf(runtime, element as Reference);
    runtime.reserve(part.length, (length += part.length + 2));
    parts.push(part);
  }
  return `[${parts.join(', ')}]`;
}

export function* arrayHash(
  runtime: Runtime,
  array: JavaArray | null,
  isDeep: boolean,
  depth = 0,
): Routine<number> {
  if (!array) return 0;
  descend(runtime, array, depth);
  return yield* sequenceHash(array.state, (element) => {
    if (array.elementType.kind === 'primitive')
      return primitiveHash(element as Primitive, array.elementType.name);
    if (isDeep && element instanceof JavaArray) return arrayHash(runtime, element, true, depth + 1);
    return hashCodeOf(runtime, element as Reference);
  });
}

function primitiveOf({ elementType }: JavaArray): string | undefined {
  return elementType.kind === 'primitive' ? elementType.name : undefined;
}

export function* arrayEquals(
  runtime: Runtime,
  first: JavaArray | null,
  second: JavaArray | null,
  isDeep: boolean,
  depth = 0,
): Routine<boolean> {
  if (first === second) return true;
  if (!first || first.state.length !== second?.state.length || primitiveOf(first) !== primitiveOf(second))
    return false;
  descend(runtime, first, depth);
  if (primitiveOf(first))
    return first.state.every((element, index) => Object.is(element, second.state[index]));
  for (const [index, element] of first.state.entries()) {
    if (!(yield* settle(objectEquals(runtime, element, second.state[index], isDeep, depth + 1))))
      return false;
  }
  return true;
}

export function objectEquals(
  runtime: Runtime,
  first: Value,
  second: Value,
  isDeep: boolean,
  depth = 0,
): Eventually<boolean> {
  return isDeep && first instanceof JavaArray && second instanceof JavaArray
    ? arrayEquals(runtime, first, second, true, depth)
    : areEqual(runtime, first as Reference, second as Reference);
}
