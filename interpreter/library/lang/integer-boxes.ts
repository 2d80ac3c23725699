// Byte, Short, Integer and Long.
import type { NativeClass, NativeMembers, Runtime } from '../../execution/native';
import type { JavaString, Primitive } from '../../execution/values';
import { langClass } from '../support/declare';
import { badNumber } from '../support/failures';
import type { Integral } from '../support/primitives';
import { numberMembers, parserName, parsingMembers } from './box-members';
import { digitValue } from './character';
import { pure, pureText } from './pure-function';

interface IntegerKind {
  readonly name: string;
  readonly type: 'byte' | 'short' | 'int' | 'long';
  readonly bits: number;
}

function wrap({ bits }: IntegerKind, value: bigint): Integral {
  return bits === 64 ? BigInt.asIntN(bits, value) : Number(BigInt.asIntN(bits, value));
}

function parse(runtime: Runtime, kind: IntegerKind, text: string | undefined, radix: number): Integral {
  if (text === undefined) throw badNumber(runtime, 'Cannot parse null string');
  if (radix < 2) throw badNumber(runtime, `radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw badNumber(runtime, `radix ${radix} greater than Character.MAX_RADIX`);
  const malformed = `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`;
  const digits = text.replace(/^[-+]/, '');
  if (digits === '') throw badNumber(runtime, malformed);
  let value = 0n;
  for (const character of digits) {
    const digit = digitValue(character.charCodeAt(0), radix);
    value = value * BigInt(radix) + BigInt(text[0] === '-' ? -digit : digit);
    if (digit < 0 || BigInt.asIntN(Math.max(kind.bits, 32), value) !== value)
      throw badNumber(runtime, malformed);
  }
  if (BigInt.asIntN(kind.bits, value) !== value)
    throw badNumber(runtime, `Value out of range. Value:"${text}" Radix:${radix}`);
  return wrap(kind, value);
}

function decode(runtime: Runtime, kind: IntegerKind, text: string): Integral {
  if (text === '') throw badNumber(runtime, 'Zero length string');
  const [whole, sign, prefix] = /^([-+]?)(0[xX]|#|0(?=.)|)/.exec(text) as RegExpExecArray;
  const digits = text.slice(whole.length);
  if (/^[-+]/.test(digits)) throw badNumber(runtime, 'Sign character in wrong position');
  const radix = prefix === '' ? 10 : prefix === '0' ? 8 : 16;
  const value = parse(runtime, { ...kind, bits: Math.max(kind.bits, 32) }, sign + digits, radix);
  if (wrap(kind, BigInt(value)) !== value)
    throw badNumber(runtime, `Value ${value} out of range from input ${text}`);
  return value;
}

/** What only Integer and Long have. */
function wordMembers(kind: IntegerKind): NativeMembers<Primitive> {
  const { type, bits } = kind;
  const unsigned = (value: Integral): bigint => BigInt.asUintN(bits, BigInt(value));
  const binary = (value: Integral): string => unsigned(value).toString(2).padStart(bits, '0');
  const fromBinary = (digits: string): Integral => wrap(kind, BigInt(`0b${digits}`));
  const leadingZeros = (value: Integral): number => `${binary(value)}1`.indexOf('1');
  const rotateLeft = (value: Integral, distance: number): Integral =>
    fromBinary(
      binary(value)
        .repeat(2)
        .substr(distance & (bits - 1), bits),
    );
  const one = `(${type} value)`;
  const two = `(${type} left, ${type} right)`;
  return {
    [`static String toString(${type} value, int radix)`]: pureText((value: Integral, radix: number) =>
      value.toString(radix < 2 || radix > 36 ? 10 : radix),
    ),
    [`static String toBinaryString${one}`]: pureText((value: Integral) => unsigned(value).toString(2)),
    [`static String toOctalString${one}`]: pureText((value: Integral) => unsigned(value).toString(8)),
    [`static String toHexString${one}`]: pureText((value: Integral) => unsigned(value).toString(16)),
    [`static String toUnsignedString${one}`]: pureText((value: Integral) => unsigned(value).toString()),
    [`static ${type} max${two}`]: pure((left: Integral, right: Integral) => (left > right ? left : right)),
    [`static ${type} min${two}`]: pure((left: Integral, right: Integral) => (left < right ? left : right)),
    [`static ${type} sum${two}`]: pure((left: Integral, right: Integral) =>
      wrap(kind, BigInt(left) + BigInt(right)),
    ),
    [`static int compareUnsigned${two}`]: pure((left: Integral, right: Integral) =>
      Math.sign(Number(unsigned(left) - unsigned(right))),
    ),
    [`static int signum${one}`]: pure((value: Integral) => Math.sign(Number(value))),
    [`static int bitCount${one}`]: pure((value: Integral) => binary(value).replaceAll('0', '').length),
    [`static int numberOfLeadingZeros${one}`]: pure(leadingZeros),
    [`static int numberOfTrailingZeros${one}`]: pure(
      (value: Integral) => bits - 1 - binary(value).lastIndexOf('1'),
    ),
    [`static ${type} highestOneBit${one}`]: pure((value: Integral) =>
      wrap(kind, 1n << BigInt(bits - 1 - leadingZeros(value))),
    ),
    [`static ${type} lowestOneBit${one}`]: pure((value: Integral) =>
      wrap(kind, BigInt(value) & -BigInt(value)),
    ),
    [`static ${type} reverse${one}`]: pure((value: Integral) =>
      fromBinary([...binary(value)].reverse().join('')),
    ),
    [`static ${type} reverseBytes${one}`]: pure((value: Integral) =>
      fromBinary(
        binary(value)
          .split(/(.{8})/)
          .reverse()
          .join(''),
      ),
    ),
    [`static ${type} rotateLeft(${type} value, int distance)`]: pure(rotateLeft),
    [`static ${type} rotateRight(${type} value, int distance)`]: pure((value: Integral, distance: number) =>
      rotateLeft(value, -distance),
    ),
  };
}

function defineIntegerBox(kind: IntegerKind): NativeClass {
  const { name, type, bits } = kind;
  const lowest = -(1n << BigInt(bits - 1));

  return langClass<Primitive>(
    `public final class ${name} extends Number implements Comparable<${name}>`,
    () => ({
      ...numberMembers(name, type, bits),
      ...parsingMembers(name, type, (runtime, text) => parse(runtime, kind, text?.state, 10)),
      [`static final ${type} MIN_VALUE`]: { constant: wrap(kind, lowest) },
      [`static final ${type} MAX_VALUE`]: { constant: wrap(kind, lowest - 1n) },
      [`static ${type} ${parserName(name)}(String text, int radix)`]: (
        runtime,
        _self,
        text: JavaString | null,
        radix: number,
      ) => parse(runtime, kind, text?.state, radix),
      [`static ${name} valueOf(String text, int radix)`]: (
        runtime,
        _self,
        text: JavaString | null,
        radix: number,
      ) => runtime.box(type, parse(runtime, kind, text?.state, radix)),
      [`static ${name} decode(String text)`]: (runtime, _self, text: JavaString) =>
        runtime.box(type, decode(runtime, kind, text.state)),
      ...(bits < 32 && {
        [`static int toUnsignedInt(${type} value)`]: pure((value: number) => value & (2 ** bits - 1)),
      }),
      ...(bits < 64 && {
        [`static long toUnsignedLong(${type} value)`]: pure((value: number) =>
          BigInt.asUintN(bits, BigInt(value)),
        ),
      }),
      ...(bits >= 32 && wordMembers(kind)),
    }),
  );
}

export const integerBoxClasses = [
  defineIntegerBox({ name: 'Byte', type: 'byte', bits: 8 }),
  defineIntegerBox({ name: 'Short', type: 'short', bits: 16 }),
  defineIntegerBox({ name: 'Integer', type: 'int', bits: 32 }),
  defineIntegerBox({ name: 'Long', type: 'long', bits: 64 }),
];
