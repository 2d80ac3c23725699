// AtomicInteger, AtomicLong, AtomicBoolean and AtomicReference. Java code is never preempted here.
import type { Contents, NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Primitive, Reference, Value } from '../../execution/values';
import type { PrimitiveName } from '../../types/model';
import { textOf } from '../lang/object-protocol';
import { callsFor, NUMBER_KINDS, OBJECTS, type ElementKind, type NumberKind } from '../stream/element-kinds';
import { classesOf, membersForEach, synonyms } from '../support/declare';
import { after, type Eventually } from '../support/eventually';
import { NUMERIC_KINDS } from '../support/primitives';

interface Cell {
  value: Value;
}

const atomicClass = classesOf('java.util.concurrent.atomic');

/** Returns the old value. */
function exchange(runtime: Runtime, self: JavaObject<Cell>, value: Value): Value {
  runtime.willChange(self);
  const old = self.state.value;
  self.state.value = value;
  return old;
}

function cellMembers(name: string, type: PrimitiveName | 'T', zero: Value): NativeMembers<Cell> {
  return {
    ...synonyms<Cell>(
      [`${name}()`, `${name}(${type} value)`],
      (_runtime, self, value: Value = zero) => void (self.state = { value }),
    ),
    [`final ${type} get()`]: (_runtime, self) => self.state.value,
    ...synonyms<Cell>(
      [`final void set(${type} value)`, `final void lazySet(${type} value)`],
      (runtime, self, value: Value) => void exchange(runtime, self, value),
    ),
    [`final ${type} getAndSet(${type} value)`]: exchange,
    [`final boolean compareAndSet(${type} expected, ${type} value)`]: (
      runtime,
      self,
      expected: Value,
      value: Value,
    ) => {
      const isExpected = self.state.value === expected;
      if (isExpected) exchange(runtime, self, value);
      return isExpected;
    },
    'String toString()': function* (runtime, { state: { value } }) {
      return runtime.string(type === 'T' ? yield* textOf(runtime, value as Reference) : String(value));
    },
  };
}

/** A change under both its names, such as `getAndAdd` and `addAndGet`. */
function bothWays(
  type: string,
  verb: string,
  parameters: string,
  change: (runtime: Runtime, old: Value, ...operands: never[]) => Eventually<Value>,
): NativeMembers<Cell> {
  return membersForEach<string, Cell>([`getAnd${verb}`, `${verb.toLowerCase()}AndGet`], (name) => ({
    [`final ${type} ${name}(${parameters})`]: (runtime, self, ...operands) =>
      after(change(runtime, self.state.value, ...operands), (value) => {
        const old = exchange(runtime, self, value);
        return name.startsWith('get') ? old : value;
      }),
  }));
}

function functionMembers(kind: ElementKind): NativeMembers<Cell> {
  const { element, unaryOperator, binaryOperator } = kind;
  const { step, combine } = callsFor(kind);
  return {
    ...bothWays(element, 'Update', `${unaryOperator} operator`, (runtime, old, operator) =>
      step(runtime, operator, old),
    ),
    ...bothWays(
      element,
      'Accumulate',
      `${element} operand, ${binaryOperator} operator`,
      (runtime, old, operand, operator) => combine(runtime, operator, old, operand),
    ),
  };
}

function numberMembers(kind: NumberKind): NativeMembers<Cell> {
  const { name, boxName, convert } = kind.numeric;
  const add = (old: Value, amount: Primitive): Value => convert(BigInt(old as Primitive) + BigInt(amount));
  return {
    ...cellMembers(`Atomic${boxName}`, name, convert(0)),
    ...functionMembers(kind),
    ...bothWays(name, 'Increment', '', (_runtime, old) => add(old, 1)),
    ...bothWays(name, 'Decrement', '', (_runtime, old) => add(old, -1)),
    ...bothWays(name, 'Add', `${name} amount`, (_runtime, old, amount) => add(old, amount)),
    ...membersForEach<(typeof NUMERIC_KINDS)[number], Cell>(NUMERIC_KINDS, (target) => ({
      [`${target.name} ${target.name}Value()`]: (_runtime, self) =>
        target.convert(self.state.value as Primitive),
    })),
    'float floatValue()': (_runtime, self) => Math.fround(Number(self.state.value)),
  };
}

function contents({ state }: JavaObject<Cell>): Contents {
  const { value } = state;
  return typeof value === 'object'
    ? { kind: 'elements', elements: [value] }
    : { kind: 'text', text: String(value) };
}

export const atomicClasses = [
  ...NUMBER_KINDS.filter(({ element }) => element !== 'double').map((kind) =>
    atomicClass(
      `public class Atomic${kind.numeric.boxName} extends Number`,
      () => numberMembers(kind),
      contents,
    ),
  ),
  atomicClass(
    'public class AtomicBoolean implements Serializable',
    () => cellMembers('AtomicBoolean', 'boolean', false),
    contents,
  ),
  atomicClass(
    'public class AtomicReference<T> implements Serializable',
    () => ({ ...cellMembers('AtomicReference', 'T', null), ...functionMembers(OBJECTS) }),
    contents,
  ),
];
