// Math and StrictMath. V8 computes the transcendental functions with fdlibm, as StrictMath does. HotSpot's
// Math may use the processor's routines instead, which can differ from both in the last bit.
import { converter } from '../../execution/conversions';
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import { langClass } from '../support/declare';
import { INT, LONG, type Integral, type NumericKind } from '../support/primitives';
import { generatorFor, type Generator48 } from '../support/random-generator';
import { isNegative } from '../text/primitive-text';
import { pure } from './pure-function';

const SAME_AS_JAVASCRIPT =
  'sqrt cbrt floor ceil exp expm1 log log10 log1p sin cos tan asin acos atan sinh cosh tanh';

function createGenerator(runtime: Runtime): Generator48 {
  return generatorFor(runtime, 0x4d617468n);
}

function random(runtime: Runtime): number {
  runtime.willChange();
  return runtime.singleton(createGenerator).double();
}

/** Whole powers that a double can hold are exact on the JVM, which V8 does not promise. */
function power(base: number, exponent: number): number {
  const rough = base ** exponent;
  if (!Number.isInteger(base) || !Number.isInteger(exponent) || Math.abs(base) < 2) return rough;
  if (!Number.isFinite(rough) || rough === 0) return rough;
  const exact = BigInt(base) ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return Number(exact);
  // Enough quotient bits, and a sticky one, for `Number` to round the reciprocal correctly.
  const shift = exact.toString(2).length + 64;
  return shift > 1000 ? rough : Number(((1n << BigInt(shift)) / exact) | 1n) / Number(1n << BigInt(shift));
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function floorDivide(runtime: Runtime, left: bigint, right: bigint): bigint {
  if (right === 0n) throw runtime.exception('java.lang.ArithmeticException', '/ by zero');
  return left / right - (left % right !== 0n && left < 0n !== right < 0n ? 1n : 0n);
}

function integralMembers({ name: type, convert: wrap }: NumericKind): NativeMembers<unknown> {
  const bits = type === 'int' ? 32 : 64;
  const exact =
    (compute: (left: bigint, right: bigint) => bigint): NativeFunction<unknown> =>
    (runtime, _self, left: Integral, right: Integral = 0) => {
      const result = compute(BigInt(left), BigInt(right));
      if (BigInt.asIntN(bits, result) === result) return wrap(result);
      throw runtime.exception(
        'java.lang.ArithmeticException',
        `${type === 'int' ? 'integer' : type} overflow`,
      );
    };
  const floorQuotient: NativeFunction<unknown> = (runtime, _self, left: Integral, right: Integral) =>
    wrap(floorDivide(runtime, BigInt(left), BigInt(right)));
  const floorModulus: NativeFunction<unknown> = (runtime, _self, left: Integral, right: Integral) =>
    wrap(BigInt(left) - floorDivide(runtime, BigInt(left), BigInt(right)) * BigInt(right));
  const one = `(${type} value)`;
  const two = `(${type} left, ${type} right)`;
  return {
    [`static ${type} max${two}`]: pure((left: Integral, right: Integral) => (left > right ? left : right)),
    [`static ${type} min${two}`]: pure((left: Integral, right: Integral) => (left < right ? left : right)),
    [`static ${type} abs${one}`]: pure((value: Integral) => (value < 0 ? wrap(-BigInt(value)) : value)),
    [`static ${type} addExact${two}`]: exact((left, right) => left + right),
    [`static ${type} subtractExact${two}`]: exact((left, right) => left - right),
    [`static ${type} multiplyExact${two}`]: exact((left, right) => left * right),
    [`static ${type} incrementExact${one}`]: exact((value) => value + 1n),
    [`static ${type} decrementExact${one}`]: exact((value) => value - 1n),
    [`static ${type} negateExact${one}`]: exact((value) => -value),
    [`static ${type} floorDiv${two}`]: floorQuotient,
    [`static ${type} floorMod${two}`]: floorModulus,
    ...(type === 'long' && {
      'static long multiplyExact(long left, int right)': exact((left, right) => left * right),
      'static long floorDiv(long left, int right)': floorQuotient,
    }),
    ...(type === 'int' && {
      'static int toIntExact(long value)': exact((value) => value),
      'static int floorMod(long left, int right)': floorModulus,
    }),
  };
}

function floatingMembers(type: 'float' | 'double'): NativeMembers<unknown> {
  const whole = type === 'float' ? 'int' : 'long';
  const toWhole = converter(type, whole);
  return {
    [`static ${type} max(${type} left, ${type} right)`]: pure(Math.max),
    [`static ${type} min(${type} left, ${type} right)`]: pure(Math.min),
    [`static ${type} abs(${type} value)`]: pure(Math.abs),
    [`static ${type} signum(${type} value)`]: pure(Math.sign),
    [`static ${whole} round(${type} value)`]: pure((value: number) => toWhole(Math.round(value))),
    [`static ${type} copySign(${type} magnitude, ${type} sign)`]: pure((magnitude: number, sign: number) =>
      isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude),
    ),
  };
}

function mathMembers(): NativeMembers<unknown> {
  return {
    'static final double PI': { constant: Math.PI },
    'static final double E': { constant: Math.E },
    ...integralMembers(INT),
    ...integralMembers(LONG),
    ...floatingMembers('float'),
    ...floatingMembers('double'),
    ...Object.fromEntries(
      SAME_AS_JAVASCRIPT.split(' ').map((name) => [
        `static double ${name}(double value)`,
        pure(Math[name as 'sqrt']),
      ]),
    ),
    'static double pow(double base, double exponent)': pure(power),
    'static double atan2(double y, double x)': pure(Math.atan2),
    'static double hypot(double x, double y)': pure((x: number, y: number) => {
      const squares = x * x + y * y;
      return squares > 1e-300 && squares < Infinity ? Math.sqrt(squares) : Math.hypot(x, y);
    }),
    'static double rint(double value)': pure(roundToEven),
    'static double toRadians(double degrees)': pure((degrees: number) => degrees * (Math.PI / 180)),
    'static double toDegrees(double radians)': pure((radians: number) => radians * (180 / Math.PI)),
    'static double random()': random,
  };
}

export const mathClasses = ['Math', 'StrictMath'].map((name) =>
  langClass(`public final class ${name}`, mathMembers),
);
