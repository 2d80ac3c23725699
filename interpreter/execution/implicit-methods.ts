// The methods that the compiler gives every enum and record.
import { textOf } from '../library/lang/object-protocol';
import { primitiveHash } from '../library/lang/value-semantics';
import { areEqual, hashCodeOf } from '../library/support/equality';
import { settle } from '../library/support/eventually';
import { primitiveText } from '../library/text/primitive-text';
import { rawType } from '../types/algebra/basics';
import type { ClassSymbol, MethodSymbol } from '../types/model';
import type { Machine } from './machine-contract';
import type { NativeFunction } from './native';
import type { Routine } from './signals';
import { canonicalName, simpleName } from './type-names';
import type { JavaObject, JavaString, Primitive, Reference, Value } from './values';

function enumValues(machine: Machine, owner: ClassSymbol): Value {
  const constants = owner.enumConstants.map((constant) => machine.readField(null, constant));
  return machine.array(rawType(owner), constants);
}

function enumValueOf(machine: Machine, owner: ClassSymbol, _self: unknown, name: Reference): Value {
  if (name === null) throw machine.exception('java.lang.NullPointerException', 'Name is null');
  const constant = owner.enumConstants.find((each) => each.name === name.state);
  if (constant) return machine.readField(null, constant);
  const message = `No enum constant ${canonicalName(rawType(owner)) ?? 'null'}.${name.state}`;
  throw machine.exception('java.lang.IllegalArgumentException', message);
}

function* recordEquals(
  machine: Machine,
  owner: ClassSymbol,
  self: JavaObject,
  other: Reference,
): Routine<boolean> {
  if (other?.type !== owner) return false;
  for (const component of owner.recordComponents) {
    const [left, right] = [machine.readField(self, component), machine.readField(other, component)];
    if (Object.is(left, right)) continue;
    if (typeof left !== 'object' || !(yield* settle(areEqual(machine, left, right as Reference))))
      return false;
  }
  return true;
}

function* recordHashCode(machine: Machine, owner: ClassSymbol, self: JavaObject): Routine<number> {
  let hash = 0;
  for (const component of owner.recordComponents) {
    const value = machine.readField(self, component);
    const { type } = component;
    const part =
      type.kind === 'primitive'
        ? primitiveHash(value as Primitive, type.name)
        : yield* settle(hashCodeOf(machine, value as Reference));
    hash = (Math.imul(hash, 31) + part) | 0;
  }
  return hash;
}

function* recordToString(machine: Machine, owner: ClassSymbol, self: JavaObject): Routine<JavaString> {
  const parts: string[] = [];
  for (const component of owner.recordComponents) {
    const value = machine.readField(self, component);
    const { name, type } = component;
    const text =
      type.kind === 'primitive'
        ? primitiveText(value as Primitive, type.name)
        : yield* textOf(machine, value as Reference);
    parts.push(`${name}=${text}`);
  }
  return machine.string(`${simpleName(rawType(owner))}[${parts.join(', ')}]`);
}

const IMPLEMENTATIONS = { enumValues, enumValueOf, recordEquals, recordHashCode, recordToString };

export function implicitMethod({ implicit, owner }: MethodSymbol): NativeFunction | undefined {
  return (
    implicit &&
    ((runtime, self, parameter) => IMPLEMENTATIONS[implicit](runtime as Machine, owner, self, parameter))
  );
}
