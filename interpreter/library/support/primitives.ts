// The primitive types for which the JDK repeats a class or a method, and what differs between them.
import type { Primitive } from '../../execution/values';

export type Integral = number | bigint;

export interface NumericKind {
  readonly name: 'int' | 'long' | 'double';
  /** As it appears in names such as `IntStream`. */
  readonly title: string;
  readonly boxName: string;
  /** Java's widening or narrowing to this type, of a value that fits or is whole. */
  readonly convert: (value: Primitive) => Primitive;
}

export const INT: NumericKind = {
  name: 'int',
  title: 'Int',
  boxName: 'Integer',
  convert: (value) => (typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : Number(value) | 0),
};
export const LONG: NumericKind = {
  name: 'long',
  title: 'Long',
  boxName: 'Long',
  convert: (value) => BigInt.asIntN(64, BigInt(value)),
};
export const DOUBLE: NumericKind = { name: 'double', title: 'Double', boxName: 'Double', convert: Number };

export const NUMERIC_KINDS = [INT, LONG, DOUBLE];
