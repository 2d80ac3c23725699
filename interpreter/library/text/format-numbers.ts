// The numeric conversions of String.format. Java rounds the digits that it would print, half up, so 0.15
// becomes 0.2 where C and JavaScript give 0.1.
import type { Runtime } from '../../execution/native';
import { groupThousands } from '../../thousands';
import { decimalDigits, type Decimal } from './decimal-digits';
import { forbidFlags, type Specifier } from './format-specifiers';
import { isNegative } from './primitive-text';

const ZERO: Decimal = { digits: '', pointPosition: 1 };

function withSign({ flags, width = 0 }: Specifier, negative: boolean, magnitude: string): string {
  let before = ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
  if (negative) before = flags.includes('(') ? '(' : '-';
  const after = before === '(' ? ')' : '';
  const isPadded = flags.includes('0') && magnitude !== 'Infinity';
  return before + magnitude.padStart(isPadded ? width - before.length - after.length : 0, '0') + after;
}

function grouped({ flags }: Specifier, whole: string): string {
  return flags.includes(',') ? groupThousands(whole) : whole;
}

export function formatInteger(runtime: Runtime, specifier: Specifier, value: bigint, bits: number): string {
  const { conversion, flags, width = 0 } = specifier;
  if (conversion === 'd')
    return withSign(specifier, value < 0n, grouped(specifier, String(value).replace('-', '')));
  forbidFlags(runtime, specifier, '( +');
  const prefix = flags.includes('#') ? (conversion === 'x' ? '0x' : '0') : '';
  const digits = BigInt.asUintN(bits, value).toString(conversion === 'x' ? 16 : 8);
  return prefix + digits.padStart(flags.includes('0') ? width - prefix.length : 0, '0');
}

function round(decimal: Decimal, kept: number): Decimal {
  const { digits, pointPosition } = decimal;
  if (kept >= digits.length) return decimal;
  if (kept < 0) return ZERO;
  if (digits[kept] < '5') return { digits: digits.slice(0, kept), pointPosition };
  const raised = String(BigInt(digits.slice(0, kept)) + 1n);
  return { digits: raised, pointPosition: pointPosition + raised.length - kept };
}

function fixed(specifier: Specifier, decimal: Decimal, places: number): string {
  const { digits, pointPosition } = round(decimal, decimal.pointPosition + places);
  const wholeLength = Math.max(pointPosition, 1);
  const all = ('0'.repeat(wholeLength - pointPosition) + digits).padEnd(wholeLength + places, '0');
  const point = places > 0 || specifier.flags.includes('#') ? '.' : '';
  return grouped(specifier, all.slice(0, wholeLength)) + point + all.slice(wholeLength, wholeLength + places);
}

function scientific(specifier: Specifier, decimal: Decimal, places: number): string {
  const { digits, pointPosition } = round(decimal, places + 1);
  const exponent = String(Math.abs(pointPosition - 1)).padStart(2, '0');
  return `${fixed(specifier, { digits, pointPosition: 1 }, places)}e${pointPosition < 1 ? '-' : '+'}${exponent}`;
}

function general(specifier: Specifier, decimal: Decimal, significant: number): string {
  const rounded = round(decimal, significant);
  return rounded.pointPosition > -4 && rounded.pointPosition <= significant
    ? fixed(specifier, rounded, significant - rounded.pointPosition)
    : scientific(specifier, rounded, significant - 1);
}

export function formatFloating(specifier: Specifier, value: number): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return withSign(specifier, value < 0, 'Infinity');
  const { conversion, precision = 6 } = specifier;
  const decimal = value === 0 ? ZERO : decimalDigits(Math.abs(value), 'double', true);
  const magnitude =
    conversion === 'g'
      ? general(specifier, decimal, Math.max(precision, 1))
      : (conversion === 'f' ? fixed : scientific)(specifier, decimal, precision);
  return withSign(specifier, isNegative(value), magnitude);
}
