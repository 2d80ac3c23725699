// BitSet, as one big integer.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject } from '../../execution/values';
import { primitiveHash } from '../lang/value-semantics';
import { streamOf } from '../stream/pipeline';
import { membersForEach, synonyms, utilClass } from '../support/declare';
import { badIndex, negativeArraySize, nonNull } from '../support/failures';

interface Bits {
  bits: bigint;
  /** In 64-bit words. Only `size()` shows it. */
  capacity: number;
}

type BitSet = JavaObject<Bits>;

function lengthOf(bits: bigint): number {
  if (bits === 0n) return 0;
  const digits = bits.toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(parseInt(digits[0], 16));
}

function setIndexes({ state }: BitSet): number[] {
  return [...state.bits.toString(2)].reverse().flatMap((digit, index) => (digit === '1' ? [index] : []));
}

/** Every operation on a big integer takes time in proportion to its length. */
function charged(members: NativeMembers<Bits>): NativeMembers<Bits> {
  return membersForEach<[string, unknown], Bits>(Object.entries(members), ([signature, member]) => ({
    [signature]: (runtime, self, ...parameters) => {
      runtime.spend(self.state.capacity >> 2);
      return (member as NativeFunction<Bits>)(runtime, self, ...parameters);
    },
  }));
}

function checked(runtime: Runtime, name: string, index: number): bigint {
  if (index < 0) throw badIndex(runtime, `${name} < 0: ${index}`);
  return BigInt(index);
}

/** One bit, or a range of them. */
function maskOf(runtime: Runtime, from: number, to?: number): bigint {
  runtime.reserve(0, (to ?? from) >> 3);
  if (to === undefined) return 1n << checked(runtime, 'bitIndex', from);
  const [low, high] = [checked(runtime, 'fromIndex', from), checked(runtime, 'toIndex', to)];
  if (from > to) throw badIndex(runtime, `fromIndex: ${from} > toIndex: ${to}`);
  return (1n << high) - (1n << low);
}

const OPERATORS = {
  or: (bits: bigint, mask: bigint) => bits | mask,
  and: (bits: bigint, mask: bigint) => bits & mask,
  xor: (bits: bigint, mask: bigint) => bits ^ mask,
  andNot: (bits: bigint, mask: bigint) => bits & ~mask,
};

function apply(runtime: Runtime, self: BitSet, operator: keyof typeof OPERATORS, mask: bigint): void {
  runtime.willChange(self);
  const { state } = self;
  state.bits = OPERATORS[operator](state.bits, mask);
  if (state.bits >> BigInt(state.capacity * 64) === 0n) return;
  const capacity = Math.max(2 * state.capacity, Math.ceil(lengthOf(state.bits) / 64));
  runtime.reserve(capacity - state.capacity, capacity);
  state.capacity = capacity;
}

function changeMembers(): NativeMembers<Bits> {
  const byMask = [
    ['set', 'or'],
    ['clear', 'andNot'],
    ['flip', 'xor'],
  ] as const;
  return {
    ...membersForEach(byMask, ([name, operator]) =>
      synonyms<Bits>(
        [`void ${name}(int index)`, `void ${name}(int from, int to)`],
        (runtime, self, from: number, to?: number) =>
          apply(runtime, self, operator, maskOf(runtime, from, to)),
      ),
    ),
    ...membersForEach<keyof typeof OPERATORS, Bits>(['or', 'and', 'xor', 'andNot'], (operator) => ({
      [`void ${operator}(BitSet other)`]: (runtime, self, other: BitSet | null) =>
        apply(runtime, self, operator, nonNull(runtime, other).state.bits),
    })),
    'void set(int index, boolean value)': (runtime, self, index: number, value: boolean) =>
      apply(runtime, self, value ? 'or' : 'andNot', maskOf(runtime, index)),
    'void set(int from, int to, boolean value)': (runtime, self, from: number, to: number, value: boolean) =>
      apply(runtime, self, value ? 'or' : 'andNot', maskOf(runtime, from, to)),
    'void clear()': (runtime, self) => apply(runtime, self, 'and', 0n),
  };
}

function searchMembers(): NativeMembers<Bits> {
  return membersForEach<string, Bits>(['Set', 'Clear'], (sought) => {
    const candidates = ({ state }: BitSet): bigint => (sought === 'Set' ? state.bits : ~state.bits);
    return {
      [`int next${sought}Bit(int from)`]: (runtime, self, from: number) => {
        const rest = candidates(self) >> checked(runtime, 'fromIndex', from);
        return rest === 0n ? -1 : from + lengthOf(rest & -rest) - 1;
      },
      [`int previous${sought}Bit(int from)`]: (runtime, self, from: number) => {
        if (from < -1) throw badIndex(runtime, `fromIndex < -1: ${from}`);
        const length = lengthOf(self.state.bits);
        if (from >= length) return sought === 'Set' ? length - 1 : from;
        return lengthOf(BigInt.asUintN(from + 1, candidates(self))) - 1;
      },
    };
  });
}

function listed(runtime: Runtime, self: BitSet): number[] {
  runtime.spend(self.state.capacity * 32);
  return setIndexes(self);
}

function describe(indexes: readonly number[]): string {
  return `{${indexes.join(', ')}}`;
}

function queryMembers(): NativeMembers<Bits> {
  return {
    'boolean get(int index)': (runtime, self, index: number) =>
      ((self.state.bits >> checked(runtime, 'bitIndex', index)) & 1n) === 1n,
    'BitSet get(int from, int to)': (runtime, self, from: number, to: number) => {
      const bits = (self.state.bits & maskOf(runtime, from, to)) >> BigInt(from);
      const length = Math.min(to, lengthOf(self.state.bits)) - from;
      return runtime.allocate<Bits>('java.util.BitSet', {
        bits,
        capacity: Math.ceil(Math.max(length, 0) / 64),
      });
    },
    'int size()': (_runtime, self) => self.state.capacity * 64,
    'int length()': (_runtime, self) => lengthOf(self.state.bits),
    'int cardinality()': (runtime, self) => listed(runtime, self).length,
    'boolean isEmpty()': (_runtime, self) => self.state.bits === 0n,
    'boolean intersects(BitSet other)': (runtime, self, other: BitSet | null) =>
      (self.state.bits & nonNull(runtime, other).state.bits) !== 0n,
    'IntStream stream()': (runtime, self) => streamOf(runtime, 'IntStream', listed(runtime, self)),
    'Object clone()': (runtime, self) => runtime.copy(self, { ...self.state }),
    'boolean equals(Object other)': (runtime, self, other: BitSet) =>
      runtime.isInstance(other, 'java.util.BitSet') && other.state.bits === self.state.bits,
    'int hashCode()': (runtime, { state: { bits, capacity } }) => {
      let hash = 1234n;
      for (let word = 0n; bits >> (word * 64n) > 0n; word++) {
        runtime.spend(capacity >> 2);
        hash ^= BigInt.asIntN(64, (bits >> (word * 64n)) * (word + 1n));
      }
      return primitiveHash(hash, 'long');
    },
    'String toString()': (runtime, self) => runtime.string(describe(listed(runtime, self))),
  };
}

export const bitSet = utilClass<Bits>(
  'public class BitSet implements Cloneable, Serializable',
  () => ({
    ...synonyms<Bits>(['BitSet()', 'BitSet(int size)'], (runtime, self, size: number = 64) => {
      if (size < 0) throw negativeArraySize(runtime, `nbits < 0: ${size}`);
      self.state = { bits: 0n, capacity: Math.ceil(size / 64) };
    }),
    ...charged({ ...changeMembers(), ...searchMembers(), ...queryMembers() }),
  }),
  (self) => ({ kind: 'text', text: describe(setIndexes(self)) }),
);
