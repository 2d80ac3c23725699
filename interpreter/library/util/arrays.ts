// java.util.Arrays. Each method is written once, and reads the element type from the array.
import { defaultValue } from '../../execution/layout';
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, Primitive, Reference, Value } from '../../execution/values';
import { comparePrimitives } from '../lang/value-semantics';
import { arrayAsList } from '../lists/fixed-lists';
import { streamOf } from '../stream/pipeline';
import { compareWith, method } from '../support/calls';
import { spendOnVisiting } from '../support/costs';
import { membersForEach, synonyms, utilClass } from '../support/declare';
import { after, settle } from '../support/eventually';
import { badArrayIndex, illegalArgument, negativeArraySize, nonNull } from '../support/failures';
import { elementName } from '../support/java-arrays';
import { NUMERIC_KINDS } from '../support/primitives';
import { bisect, sorted } from '../support/sorting';
import { arrayEquals, arrayHash, arrayText } from './array-contents';

type Elements = JavaArray | null;

/** Checks a range, and fills in its default. */
function rangeOf(
  runtime: Runtime,
  array: Elements,
  [from = 0, to]: readonly (number | undefined)[],
): [number, number] {
  const { length } = nonNull(runtime, array).state;
  const end = to ?? length;
  if (from > end) throw illegalArgument(runtime, `fromIndex(${from}) > toIndex(${end})`);
  if (from < 0 || end > length)
    throw badArrayIndex(runtime, `Array index out of range: ${from < 0 ? from : end}`);
  return [from, end];
}

function* sort(
  runtime: Runtime,
  array: Elements,
  range: number[],
  comparator: Reference = null,
): Routine<void> {
  const [from, to] = rangeOf(runtime, array, range);
  const { elementType, state } = array!;
  const part = state.slice(from, to);
  runtime.spend(part.length);
  const ordered =
    elementType.kind === 'primitive'
      ? (part as Primitive[]).sort((left, right) => comparePrimitives(left, right, elementType.name))
      : yield* sorted(runtime, part as Reference[], comparator);
  runtime.willChange(array!);
  ordered.forEach((element, index) => (state[from + index] = element));
}

function binarySearch(
  runtime: Runtime,
  array: Elements,
  range: number[],
  key: Value,
  comparator: Reference = null,
): Routine<number> {
  return bisect(...rangeOf(runtime, array, range), (index) => {
    const { elementType, state } = array!;
    return elementType.kind === 'primitive'
      ? settle(comparePrimitives(state[index] as Primitive, key as Primitive, elementType.name))
      : compareWith(runtime, comparator, state[index] as Reference, key as Reference);
  });
}

function fill(runtime: Runtime, array: Elements, range: number[], value: Value): void {
  const [from, to] = rangeOf(runtime, array, range);
  runtime.willChange(array!);
  spendOnVisiting(runtime, to - from);
  array!.state.fill(value, from, to);
}

function copyOfRange(runtime: Runtime, array: Elements, from: number, to: number): JavaArray {
  const { elementType, state } = nonNull(runtime, array);
  if (from > to) throw illegalArgument(runtime, `${from} > ${to}`);
  if (from < 0 || from > state.length) {
    const described = `${elementName(array!)}[${state.length}]`;
    const complaint =
      from < 0
        ? `source index ${from} out of bounds for ${described}`
        : `length ${state.length - from} is negative`;
    throw badArrayIndex(runtime, `arraycopy: ${complaint}`);
  }
  runtime.reserve(to - from);
  spendOnVisiting(runtime, to - from);
  const zero = defaultValue(elementType);
  return runtime.array(
    elementType,
    Array.from({ length: to - from }, (_, index) => state[from + index] ?? zero),
  );
}

const RANGE = 'int from, int to';

function commonMembers(type: string): NativeMembers<undefined> {
  const copy =
    type === 'Object'
      ? { returned: '<T> T[]', array: 'T[] array' }
      : { returned: `${type}[]`, array: `${type}[] array` };
  return {
    [`static String toString(${type}[] array)`]: (runtime, _self, array: Elements) =>
      after(arrayText(runtime, array, false), (text) => runtime.string(text)),
    [`static int hashCode(${type}[] array)`]: (runtime, _self, array: Elements) =>
      arrayHash(runtime, array, false),
    [`static boolean equals(${type}[] first, ${type}[] second)`]: (
      runtime,
      _self,
      first: Elements,
      second: Elements,
    ) => arrayEquals(runtime, first, second, false),
    [`static void fill(${type}[] array, ${type} value)`]: (runtime, _self, array: Elements, value: Value) =>
      fill(runtime, array, [], value),
    [`static void fill(${type}[] array, ${RANGE}, ${type} value)`]: (
      runtime,
      _self,
      array: Elements,
      from: number,
      to: number,
      value: Value,
    ) => fill(runtime, array, [from, to], value),
    [`static ${copy.returned} copyOf(${copy.array}, int length)`]: (
      runtime,
      _self,
      array: Elements,
      length: number,
    ) => {
      if (length < 0) throw negativeArraySize(runtime, String(length));
      return copyOfRange(runtime, array, 0, length);
    },
    [`static ${copy.returned} copyOfRange(${copy.array}, ${RANGE})`]: (
      runtime,
      _self,
      array: Elements,
      from: number,
      to: number,
    ) => copyOfRange(runtime, array, from, to),
  };
}

/** `T` stands for the overloads that take a comparator. */
function orderMembers(type: string): NativeMembers<undefined> {
  const [modifiers, last] =
    type === 'T' ? ['static <T>', ', Comparator<? super T> comparator'] : ['static', ''];
  return {
    [`${modifiers} void sort(${type}[] array${last})`]: (
      runtime,
      _self,
      array: Elements,
      comparator?: Reference,
    ) => sort(runtime, array, [], comparator),
    [`${modifiers} void sort(${type}[] array, ${RANGE}${last})`]: (
      runtime,
      _self,
      array: Elements,
      from: number,
      to: number,
      comparator?: Reference,
    ) => sort(runtime, array, [from, to], comparator),
    [`${modifiers} int binarySearch(${type}[] array, ${type} key${last})`]: (
      runtime,
      _self,
      array: Elements,
      ...sought: [Value, Reference?]
    ) => binarySearch(runtime, array, [], ...sought),
    [`${modifiers} int binarySearch(${type}[] array, ${RANGE}, ${type} key${last})`]: (
      runtime,
      _self,
      array: Elements,
      from: number,
      to: number,
      ...sought: [Value, Reference?]
    ) => binarySearch(runtime, array, [from, to], ...sought),
  };
}

const STREAMED = [
  {
    modifiers: 'static <T>',
    type: 'T',
    stream: 'Stream',
    generator: 'IntFunction<? extends T>',
    apply: 'IntFunction.apply',
  },
  ...NUMERIC_KINDS.map(({ name, title }) => {
    const generator = name === 'int' ? 'IntUnaryOperator' : `IntTo${title}Function`;
    return {
      modifiers: 'static',
      type: name,
      stream: `${title}Stream`,
      generator,
      apply: `${generator}.applyAs${title}`,
    };
  }),
];

function streamMembers({
  modifiers,
  type,
  stream,
  generator,
  apply,
}: (typeof STREAMED)[number]): NativeMembers<undefined> {
  const returned = `${modifiers} ${stream}${type === 'T' ? '<T>' : ''}`;
  return {
    ...synonyms<undefined>(
      [`${returned} stream(${type}[] array)`, `${returned} stream(${type}[] array, ${RANGE})`],
      (runtime, _self, array: Elements, ...range: number[]) => {
        const { state } = nonNull(runtime, array);
        return streamOf(
          runtime,
          stream,
          range.length > 0 ? state.slice(...rangeOf(runtime, array, range)) : state,
        );
      },
    ),
    *[`${modifiers} void setAll(${type}[] array, ${generator} generator)`](
      runtime,
      _self,
      array: Elements,
      generate: Reference,
    ) {
      const { state } = nonNull(runtime, array);
      runtime.willChange(array!);
      for (const index of state.keys())
        state[index] = yield* method<Value>(`function.${apply}`)(runtime, generate, index);
    },
  };
}

const ORDERED = ['byte', 'short', 'char', 'int', 'long', 'float', 'double', 'Object'];

export const arrays = utilClass('public class Arrays', () => ({
  ...membersForEach([...ORDERED, 'boolean'], commonMembers),
  ...membersForEach([...ORDERED, 'T'], orderMembers),
  ...membersForEach(STREAMED, streamMembers),
  'static <T> List<T> asList(T... elements)': (runtime, _self, array: JavaArray<Reference> | null) =>
    arrayAsList(runtime, nonNull(runtime, array)),
  'static String deepToString(Object[] array)': (runtime, _self, array: Elements) =>
    after(arrayText(runtime, array, true), (text) => runtime.string(text)),
  'static int deepHashCode(Object[] array)': (runtime, _self, array: Elements) =>
    arrayHash(runtime, array, true),
  'static boolean deepEquals(Object[] first, Object[] second)': (
    runtime,
    _self,
    first: Elements,
    second: Elements,
  ) => arrayEquals(runtime, first, second, true),
}));
