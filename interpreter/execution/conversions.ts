// Conversions between primitives (JLS 5.1.2 and 5.1.3).
import type { PrimitiveName } from '../types/model';
import type { Primitive } from './values';

type Converter = (value: Primitive) => Primitive;

const LONG_MAX = 2n ** 63n - 1n;

function floatingToInt(value: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
}

function floatingToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? LONG_MAX : BigInt(Math.trunc(Math.max(value, -(2 ** 63))));
}

function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

/** Going by way of a double would round twice, so the bits that it would lose are folded into one that it keeps. */
function longToFloat(value: bigint): number {
  const isExact = BigInt.asIntN(53, value) === value || (value & 0x7ffn) === 0n;
  return Math.fround(Number(isExact ? value : (value & ~0x7ffn) | 0x800n));
}

const NARROWERS: Readonly<Partial<Record<PrimitiveName, (value: number) => number>>> = {
  byte: (value) => (value << 24) >> 24,
  short: (value) => (value << 16) >> 16,
  char: (value) => value & 0xffff,
};

export function unchanged(value: Primitive): Primitive {
  return value;
}

function select(from: PrimitiveName, to: PrimitiveName): (value: never) => Primitive {
  const isFloating = from === 'float' || from === 'double';
  if (from === to) return unchanged;
  if (to === 'double') return from === 'long' ? Number : unchanged;
  if (to === 'float') return from === 'long' ? longToFloat : Math.fround;
  if (to === 'long') return isFloating ? floatingToLong : BigInt;
  const narrow = NARROWERS[to];
  if (!isFloating && from !== 'long') return narrow ?? unchanged;
  const toInt = isFloating ? floatingToInt : longToInt;
  return narrow ? (value: never) => narrow(toInt(value)) : toInt;
}

export function converter(from: PrimitiveName, to: PrimitiveName): Converter {
  return select(from, to) as Converter;
}
