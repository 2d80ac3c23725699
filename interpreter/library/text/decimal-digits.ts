// The decimal digits that JDK 17 gives a float or double. They are nearly always the shortest that read back
// the same, which is what JavaScript gives, but not always: 2e23 prints as 1.9999999999999998E23.

/** The value is 0.`digits` times ten to the power of `pointPosition`. */
export interface Decimal {
  readonly digits: string;
  readonly pointPosition: number;
}

/** Working out the digits takes about as long as this many statements. */
export const STEPS_PER_FLOATING_TEXT = 50;

export type FloatingName = 'float' | 'double';

/** The value is `odd` times two to the power of `scale`. `precision` counts the bits that its type keeps. */
interface Binary {
  readonly odd: bigint;
  readonly scale: number;
  readonly topBit: number;
  readonly precision: number;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function toBinary(magnitude: number, type: FloatingName): Binary {
  const bits = new BigUint64Array(Float64Array.of(magnitude).buffer)[0];
  const biased = Number(bits >> 52n);
  const significand = BigInt.asUintN(52, bits) | (biased === 0 ? 0n : 1n << 52n);
  const zeros = bitLength(significand & -significand) - 1;
  const odd = significand >> BigInt(zeros);
  const scale = Math.max(biased, 1) - 1075 + zeros;
  const topBit = scale + bitLength(odd) - 1;
  const precision = type === 'float' ? Math.min(24, topBit + 150) : Math.min(53, topBit + 1075);
  return { odd, scale, topBit, precision };
}

function toDecimal(integer: bigint, powerOfTen: number): Decimal {
  const digits = String(integer);
  return { digits: digits.replace(/0+$/, ''), pointPosition: digits.length + powerOfTen };
}

/** An integer that fits a long keeps all its digits, but for those well below its precision. */
function integerDigits({ odd, scale, topBit, precision }: Binary): Decimal {
  const dropped = String(2 ** Math.max(0, topBit - precision - 1)).length - 1;
  const unit = 10n ** BigInt(dropped);
  return toDecimal(((odd << BigInt(scale)) + unit / 2n) / unit, dropped);
}

/** Steele and White's method: take digits off a fraction until the rest is within half a unit of precision. */
function generateDigits(binary: Binary, forcesSecondDigit: boolean): Decimal {
  const { odd, scale, topBit, precision } = binary;
  const leading = Number(odd) / 2 ** (topBit - scale);
  let exponent = Math.floor((leading - 1.5) * 0.289529654 + 0.176091259 + topBit * 0.301029995663981);
  const marginScale = topBit - precision - (odd === 1n ? 1 : 0);
  const lowestScale = Math.min(scale, exponent, marginScale);
  const fives = 5n ** BigInt(Math.max(0, -exponent));
  const tenfoldFives = 5n ** BigInt(Math.max(0, exponent) + 1);
  const unit = (tenfoldFives / 5n) << BigInt(exponent - lowestScale);
  let rest = (odd * fives) << BigInt(scale - lowestScale);
  let margin = fives << BigInt(marginScale - lowestScale);

  // The JDK works in an int or a long where it can, and their overflow shows in the last digit.
  const widest = Math.max(
    bitLength(odd) + scale - lowestScale + (fives === 1n ? 0 : bitLength(fives)),
    exponent - lowestScale + 1 + bitLength(tenfoldFives),
  );
  const wrap = (value: bigint): bigint => (widest < 64 ? BigInt.asIntN(widest < 32 ? 32 : 64, value) : value);

  let digits = 0n;
  for (let count = 1; ; count++) {
    digits = digits * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrap(margin * 10n);
    const reach = wrap(rest + margin) - unit * 10n;
    const mayRoundDown = margin <= 0n || rest < margin;
    const mayRoundUp = margin <= 0n || reach > 0n || (reach === 0n && widest >= 64);
    if (count === 1) {
      const shown = digits === 0n && !mayRoundUp ? exponent - 1 : exponent;
      if (forcesSecondDigit || shown < -3 || shown >= 8) continue;
    } else exponent--;
    if (!mayRoundDown && !mayRoundUp) continue;
    const excess = rest * 2n - unit * 10n;
    const isNearerAbove = excess > 0n || (excess === 0n && digits % 2n === 1n);
    return toDecimal(mayRoundUp && (!mayRoundDown || isNearerAbove) ? digits + 1n : digits, exponent);
  }
}

/** Of a finite number above zero. `String.format` always works out a second digit; `toString` may not. */
export function decimalDigits(magnitude: number, type: FloatingName, forcesSecondDigit = false): Decimal {
  const binary = toBinary(magnitude, type);
  return binary.scale >= 0 && binary.topBit <= 62
    ? integerDigits(binary)
    : generateDigits(binary, forcesSecondDigit);
}
