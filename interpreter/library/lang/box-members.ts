// What all eight boxes have in common, and what the six numeric ones do.
import { converter } from '../../execution/conversions';
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaBox, JavaString, Primitive, Reference } from '../../execution/values';
import type { PrimitiveName } from '../../types/model';
import { meteredText } from '../text/primitive-text';
import { comparePrimitives, primitiveHash } from './value-semantics';

const NUMERIC_PRIMITIVES = ['byte', 'short', 'int', 'long', 'float', 'double'] as const;

export function boxMembers(name: string, type: PrimitiveName): NativeMembers<Primitive> {
  return {
    [`${name}(${type} value)`]: (_runtime, self, value: Primitive) => void (self.state = value),
    [`static ${name} valueOf(${type} value)`]: (runtime, _self, value: Primitive) => runtime.box(type, value),
    [`static final Class<${name}> TYPE`]: {
      get: (runtime) => runtime.classObject({ kind: 'primitive', name: type }),
    },
    [`${type} ${type}Value()`]: (_runtime, self) => self.state,
    'String toString()': (runtime, self) => runtime.string(meteredText(runtime, self.state, type)),
    [`static String toString(${type} value)`]: (runtime, _self, value: Primitive) =>
      runtime.string(meteredText(runtime, value, type)),
    'int hashCode()': (_runtime, self) => primitiveHash(self.state, type),
    [`static int hashCode(${type} value)`]: (_runtime, _self, value: Primitive) => primitiveHash(value, type),
    'boolean equals(Object other)': (_runtime, self, other: Reference) =>
      other?.type === self.type && Object.is(other.state, self.state),
    [`int compareTo(${name} other)`]: (_runtime, self, other: JavaBox) =>
      comparePrimitives(self.state, other.state, type),
    [`static int compare(${type} left, ${type} right)`]: (
      _runtime,
      _self,
      left: Primitive,
      right: Primitive,
    ) => comparePrimitives(left, right, type),
  };
}

/** Such as `parseLong`. */
export function parserName(name: string): string {
  return name === 'Integer' ? 'parseInt' : `parse${name}`;
}

export function parsingMembers(
  name: string,
  type: PrimitiveName,
  parse: (runtime: Runtime, text: JavaString | null) => Primitive,
): NativeMembers<Primitive> {
  return {
    [`${name}(String text)`]: (runtime, self, text: JavaString | null) =>
      void (self.state = parse(runtime, text)),
    [`static ${name} valueOf(String text)`]: (runtime, _self, text: JavaString | null) =>
      runtime.box(type, parse(runtime, text)),
    [`static ${type} ${parserName(name)}(String text)`]: (runtime, _self, text: JavaString | null) =>
      parse(runtime, text),
  };
}

export function numberMembers(name: string, type: PrimitiveName, bits: number): NativeMembers<Primitive> {
  const members = { ...boxMembers(name, type) };
  for (const target of NUMERIC_PRIMITIVES) {
    const convert = converter(type, target);
    members[`${target} ${target}Value()`] = (_runtime, self) => convert(self.state);
  }
  members['static final int SIZE'] = { constant: bits };
  members['static final int BYTES'] = { constant: bits / 8 };
  return members;
}
