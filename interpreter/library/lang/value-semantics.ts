// How strings and boxes hash, compare and print. None of it can run Java code.
import type { JavaObject, Primitive } from '../../execution/values';
import { BOX_NAMES } from '../../types/algebra/basics';
import type { PrimitiveName } from '../../types/model';

const BOXED_PRIMITIVES: ReadonlyMap<string, PrimitiveName> = new Map(
  Object.entries(BOX_NAMES).map(([primitive, className]) => [className, primitive as PrimitiveName]),
);

/** The primitive that an object holds, if it is a box. */
export function boxedPrimitive(object: JavaObject): PrimitiveName | undefined {
  return typeof object.state === 'object' ? undefined : BOXED_PRIMITIVES.get(object.type.binaryName);
}

export function isString(object: JavaObject): object is JavaObject<string> {
  return typeof object.state === 'string' && object.type.binaryName === 'java.lang.String';
}

export function doubleBits(value: number): bigint {
  return Number.isNaN(value) ? 0x7ff8000000000000n : new BigInt64Array(Float64Array.of(value).buffer)[0];
}

export function floatBits(value: number): number {
  return Number.isNaN(value) ? 0x7fc00000 : new Int32Array(Float32Array.of(value).buffer)[0];
}

export function stringHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export function primitiveHash(value: Primitive, type: PrimitiveName): number {
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (type === 'double') return primitiveHash(doubleBits(value), 'long');
  return type === 'float' ? floatBits(value) : value;
}

export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** As the box's `compare`: NaN is greatest and equal to itself, and -0.0 is below 0.0. */
export function comparePrimitives(left: Primitive, right: Primitive, type: PrimitiveName): number {
  if (type === 'char' || type === 'short' || type === 'byte') return (left as number) - (right as number);
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  return Number.isNaN(left) || Object.is(right, -0) ? 1 : -1;
}

export function doubleFromBits(bits: bigint): number {
  return new Float64Array(BigInt64Array.of(bits).buffer)[0];
}
