// Number, Float, Double, Boolean and Void.
import type { NativeClass, NativeMembers, Runtime } from '../../execution/native';
import { JavaStop } from '../../execution/signals';
import type { JavaString, Primitive } from '../../execution/values';
import { abstractMethods, langClass } from '../support/declare';
import { badNumber, nonNull } from '../support/failures';
import type { FloatingName } from '../text/decimal-digits';
import { boxMembers, numberMembers, parsingMembers } from './box-members';
import { pure } from './pure-function';
import { doubleBits, doubleFromBits, floatBits } from './value-semantics';

const FLOATING_LITERAL = /^[-+]?(?:NaN$|Infinity$|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?(?=[fFdD]?$))/;

function parseFloating(runtime: Runtime, source: JavaString | null): number {
  const text = nonNull(runtime, source).state.replace(/^[\0- ]+|[\0- ]+$/g, '');
  const literal = FLOATING_LITERAL.exec(text);
  if (literal) return Number(literal[0]);
  if (/^[-+]?0x[\da-f.]+p[-+]?\d+[fd]?$/i.test(text))
    throw new JavaStop('unsupported', 'Parsing a hexadecimal floating-point number is not supported.');
  let message = `For input string: "${text}"`;
  if (text === '') message = 'empty String';
  if (/^[-+]?\d*\.\d*\./.test(text)) message = 'multiple points';
  throw badNumber(runtime, message);
}

function defineFloatingBox(name: string, type: FloatingName, members: NativeMembers<Primitive>): NativeClass {
  const round = type === 'float' ? Math.fround : Number;
  const two = `(${type} left, ${type} right)`;
  return langClass<Primitive>(
    `public final class ${name} extends Number implements Comparable<${name}>`,
    () => ({
      ...numberMembers(name, type, type === 'float' ? 32 : 64),
      ...parsingMembers(name, type, (runtime, text) => round(parseFloating(runtime, text))),
      [`static final ${type} POSITIVE_INFINITY`]: { constant: Infinity },
      [`static final ${type} NEGATIVE_INFINITY`]: { constant: -Infinity },
      [`static final ${type} NaN`]: { constant: NaN },
      'boolean isNaN()': (_runtime, self) => Number.isNaN(self.state),
      'boolean isInfinite()': (_runtime, self) => Math.abs(self.state as number) === Infinity,
      [`static boolean isNaN(${type} value)`]: pure(Number.isNaN),
      [`static boolean isFinite(${type} value)`]: pure(Number.isFinite),
      [`static boolean isInfinite(${type} value)`]: pure((value: number) => Math.abs(value) === Infinity),
      [`static ${type} max${two}`]: pure(Math.max),
      [`static ${type} min${two}`]: pure(Math.min),
      [`static ${type} sum${two}`]: pure((left: number, right: number) => round(left + right)),
      ...members,
    }),
  );
}

export const boxClasses = [
  langClass('public abstract class Number implements Serializable', () => ({
    'Number()': () => undefined,
    ...abstractMethods(['int intValue()', 'long longValue()', 'float floatValue()', 'double doubleValue()']),
    'byte byteValue()': function* (runtime, self) {
      return (((yield* runtime.call(self, 'java.lang.Number.intValue', [])) as number) << 24) >> 24;
    },
    'short shortValue()': function* (runtime, self) {
      return (((yield* runtime.call(self, 'java.lang.Number.intValue', [])) as number) << 16) >> 16;
    },
  })),
  defineFloatingBox('Float', 'float', {
    'Float(double value)': (_runtime, self, value: number) => void (self.state = Math.fround(value)),
    'static final float MAX_VALUE': { constant: (2 - 2 ** -23) * 2 ** 127 },
    'static final float MIN_VALUE': { constant: 2 ** -149 },
    'static final float MIN_NORMAL': { constant: 2 ** -126 },
    'static int floatToIntBits(float value)': pure(floatBits),
    'static int floatToRawIntBits(float value)': pure(floatBits),
    'static float intBitsToFloat(int bits)': pure(
      (bits: number) => new Float32Array(Int32Array.of(bits).buffer)[0],
    ),
  }),
  defineFloatingBox('Double', 'double', {
    'static final double MAX_VALUE': { constant: Number.MAX_VALUE },
    'static final double MIN_VALUE': { constant: Number.MIN_VALUE },
    'static final double MIN_NORMAL': { constant: 2.2250738585072014e-308 },
    'static long doubleToLongBits(double value)': pure(doubleBits),
    'static long doubleToRawLongBits(double value)': pure(doubleBits),
    'static double longBitsToDouble(long bits)': pure(doubleFromBits),
  }),
  langClass<Primitive>('public final class Boolean implements Serializable, Comparable<Boolean>', () => ({
    ...boxMembers('Boolean', 'boolean'),
    ...parsingMembers('Boolean', 'boolean', (_runtime, text) => text?.state.toLowerCase() === 'true'),
    'String toString()': (runtime, self) => runtime.intern(String(self.state)),
    'static String toString(boolean value)': (runtime, _self, value: boolean) =>
      runtime.intern(String(value)),
    'static final Boolean TRUE': { get: (runtime) => runtime.box('boolean', true) },
    'static final Boolean FALSE': { get: (runtime) => runtime.box('boolean', false) },
    'static boolean logicalAnd(boolean left, boolean right)': pure(
      (left: boolean, right: boolean) => left && right,
    ),
    'static boolean logicalOr(boolean left, boolean right)': pure(
      (left: boolean, right: boolean) => left || right,
    ),
    'static boolean logicalXor(boolean left, boolean right)': pure(
      (left: boolean, right: boolean) => left !== right,
    ),
  })),
  langClass('public final class Void'),
];
