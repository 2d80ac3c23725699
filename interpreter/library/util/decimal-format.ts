// DecimalFormat, for patterns of digits, grouping, a percent sign and plain text, in the US locale.
import type { Runtime } from '../../execution/native';
import { JavaStop } from '../../execution/signals';
import type { JavaObject, JavaString, Reference } from '../../execution/values';
import { classesOf, membersForEach, synonyms } from '../support/declare';
import { illegalArgument, nonNull } from '../support/failures';
import { isNegative } from '../text/primitive-text';

interface Layout {
  readonly prefix: string;
  readonly suffix: string;
  readonly groupSize: number;
  readonly alwaysShowsPoint: boolean;
  isGroupingUsed: boolean;
  minimumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
}

const PATTERN = /^([^#0,.;'\u00a4\u2030]*)((?:,?#)*(?:,?0)*)(?:(\.)(0*)(#*))?(?!E)([^#0,.;'\u00a4\u2030]*)$/;
const LONGEST_FRACTION = 340;

function parsePattern(pattern: string): Layout {
  const [, prefix, whole, point, required = '', optional = '', suffix] = PATTERN.exec(pattern) ?? [];
  if (!whole && !required && !optional) {
    throw new JavaStop(
      'unsupported',
      `The DecimalFormat pattern "${pattern}" is not supported. String.format is.`,
    );
  }
  const zeros = whole.replace(/[#,]/g, '').length;
  // With a point but no zero at all, the digit next to the point counts as one.
  const impliesZero = Boolean(point) && zeros === 0 && !required;
  return {
    prefix,
    suffix,
    isGroupingUsed: whole.includes(','),
    groupSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    alwaysShowsPoint: Boolean(point) && (!whole || !(required + optional)),
    minimumIntegerDigits: impliesZero && whole ? 1 : zeros,
    minimumFractionDigits: impliesZero && !whole ? 1 : required.length,
    maximumFractionDigits: required.length + optional.length,
  };
}

/** Rounds the shortest decimal form. A tie goes by the exact binary value, and a true tie to the even digit. */
function scaledAndRounded(magnitude: number, places: number): bigint {
  const [mantissa, exponent] = magnitude.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const shift = Number(exponent) - digits.length + 1 + places;
  if (shift >= 0) return BigInt(digits) * 10n ** BigInt(shift);
  const unit = 10n ** BigInt(-shift);
  const [kept, dropped] = [BigInt(digits) / unit, BigInt(digits) % unit];
  if (dropped * 2n !== unit) return dropped * 2n > unit ? kept + 1n : kept;
  const exact = magnitude.toExponential(100).split('e')[0].replace('.', '');
  const tie = digits.padEnd(exact.length, '0');
  return exact > tie || (exact === tie && kept % 2n === 1n) ? kept + 1n : kept;
}

function digitsOf(layout: Layout, magnitude: number | bigint): string {
  const places = Math.min(layout.maximumFractionDigits, LONGEST_FRACTION);
  const scaled =
    typeof magnitude === 'bigint' ? magnitude * 10n ** BigInt(places) : scaledAndRounded(magnitude, places);
  const digits = String(scaled).padStart(places + 1, '0');
  let whole = digits
    .slice(0, digits.length - places)
    .replace(/^0/, '')
    .padStart(layout.minimumIntegerDigits, '0');
  const fraction = digits
    .slice(digits.length - places)
    .replace(/0+$/, '')
    .padEnd(layout.minimumFractionDigits, '0');
  if (layout.isGroupingUsed && layout.groupSize > 0) {
    whole = whole.replace(new RegExp(`\\B(?=(\\d{${layout.groupSize}})+$)`, 'g'), ',');
  }
  if (!whole && !fraction) whole = '0';
  return fraction || layout.alwaysShowsPoint ? `${whole}.${fraction}` : whole;
}

function format(runtime: Runtime, { state: layout }: JavaObject<Layout>, value: number | bigint): JavaString {
  if (Number.isNaN(value)) return runtime.string('NaN');
  const { prefix, suffix } = layout;
  const factor = (prefix + suffix).includes('%') ? 100 : 1;
  const magnitude =
    typeof value === 'bigint' ? (value < 0 ? -value : value) * BigInt(factor) : Math.abs(value) * factor;
  runtime.reserve(layout.minimumIntegerDigits + layout.minimumFractionDigits);
  const digits = magnitude === Infinity ? '∞' : digitsOf(layout, magnitude);
  return runtime.string(`${isNegative(Number(value)) ? '-' : ''}${prefix}${digits}${suffix}`);
}

const DEFAULT_PATTERN = '#,##0.###';
const FACTORIES = Object.entries({
  getInstance: DEFAULT_PATTERN,
  getNumberInstance: DEFAULT_PATTERN,
  getIntegerInstance: '#,##0',
  getPercentInstance: '#,##0%',
});

function setter<Setting>(change: (layout: Layout, setting: Setting) => void) {
  return (runtime: Runtime, self: JavaObject<Layout>, setting: Setting): void => {
    runtime.willChange(self);
    change(self.state, setting);
  };
}

const textClass = classesOf('java.text');

export const numberFormatClasses = [
  textClass<Layout>('public abstract class NumberFormat implements Cloneable, Serializable', () => ({
    ...membersForEach(FACTORIES, ([name, pattern]) => ({
      [`static NumberFormat ${name}()`]: (runtime) =>
        runtime.allocate('java.text.DecimalFormat', parsePattern(pattern)),
    })),
    ...synonyms(['final String format(double value)', 'final String format(long value)'], format),
    'final String format(Object value)': function* (runtime, self, value: Reference) {
      if (!runtime.isInstance(value, 'java.lang.Number'))
        throw illegalArgument(runtime, 'Cannot format given Object as a Number');
      const exact = typeof value!.state === 'bigint' ? 'longValue' : 'doubleValue';
      return format(
        runtime,
        self,
        (yield* runtime.call(value, `java.lang.Number.${exact}`, [])) as number | bigint,
      );
    },
    'Object clone()': (runtime, self) => runtime.copy(self, { ...self.state }),
    'void setGroupingUsed(boolean isUsed)': setter(
      (layout, isUsed: boolean) => (layout.isGroupingUsed = isUsed),
    ),
    'void setMinimumIntegerDigits(int count)': setter(
      (layout, count: number) => (layout.minimumIntegerDigits = Math.max(count, 0)),
    ),
    'void setMinimumFractionDigits(int count)': setter((layout, count: number) => {
      layout.minimumFractionDigits = Math.max(count, 0);
      layout.maximumFractionDigits = Math.max(count, layout.maximumFractionDigits);
    }),
    'void setMaximumFractionDigits(int count)': setter((layout, count: number) => {
      layout.maximumFractionDigits = Math.max(count, 0);
      layout.minimumFractionDigits = Math.min(layout.maximumFractionDigits, layout.minimumFractionDigits);
    }),
  })),
  textClass<Layout>('public class DecimalFormat extends NumberFormat', () =>
    synonyms<Layout>(
      ['DecimalFormat()', 'DecimalFormat(String pattern)', 'void applyPattern(String pattern)'],
      (runtime, self, pattern?: JavaString | null) => {
        runtime.willChange(self);
        self.state = parsePattern(pattern === undefined ? DEFAULT_PATTERN : nonNull(runtime, pattern).state);
      },
    ),
  ),
];
