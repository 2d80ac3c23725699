// Primitives as `String.valueOf` prints them.
import type { Runtime } from '../../execution/native';
import type { Primitive } from '../../execution/values';
import type { PrimitiveName } from '../../types/model';
import { decimalDigits, STEPS_PER_FLOATING_TEXT, type FloatingName } from './decimal-digits';

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export function floatingText(value: number, type: FloatingName): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = isNegative(value) ? '-' : '';
  const magnitude = Math.abs(value);
  if (Number.isInteger(magnitude) && magnitude < 1e7) return `${sign}${magnitude}.0`;
  const { digits, pointPosition } = decimalDigits(magnitude, type);
  if (pointPosition < -2 || pointPosition > 7)
    return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${pointPosition - 1}`;
  if (pointPosition <= 0) return `${sign}0.${'0'.repeat(-pointPosition)}${digits}`;
  const whole = digits.slice(0, pointPosition).padEnd(pointPosition, '0');
  return `${sign}${whole}.${digits.slice(pointPosition) || '0'}`;
}

export function primitiveText(value: Primitive, type: PrimitiveName): string {
  if (type === 'char') return String.fromCharCode(value as number);
  if (type === 'double' || type === 'float') return floatingText(value as number, type);
  return String(value);
}

/** `primitiveText` for the program itself, where the work counts against the step limit. */
export function meteredText(runtime: Runtime, value: Primitive, type: PrimitiveName): string {
  if (type === 'double' || type === 'float') runtime.spend(STEPS_PER_FLOATING_TEXT);
  return primitiveText(value, type);
}

/** Of UTF-16 units, however many: spreading them all at once could overflow the stack. */
export function textFromCodes(codes: readonly number[]): string {
  let text = '';
  for (let start = 0; start < codes.length; start += 4096)
    text += String.fromCharCode(...codes.slice(start, start + 4096));
  return text;
}

export function textFromBytes(bytes: readonly number[]): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

export function codesOf(text: string): number[] {
  return Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
}
