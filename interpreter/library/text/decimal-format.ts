// DecimalFormat, for patterns of digits, grouping, a percent sign and plain text, in the US locale.
import type { Runtime } from '../../execution/native';
import { JavaStop } from '../../execution/signals';
import type { JavaEnum, JavaObject, JavaString, Reference } from '../../execution/values';
import { compareStrings } from '../lang/value-semantics';
import { classesOf, membersForEach, synonyms } from '../support/declare';
import { illegalArgument, nonNull } from '../support/failures';
import { decimalDigits, STEPS_PER_FLOATING_TEXT } from './decimal-digits';
import { isNegative } from './primitive-text';
import { modeConstant, roundsAwayFromZero, type Mode } from './rounding-mode';

interface Layout {
  readonly prefix: string;
  readonly suffix: string;
  readonly groupSize: number;
  readonly alwaysShowsPoint: boolean;
  isGroupingUsed: boolean;
  minimumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  rounding: Mode;
}

const PATTERN = /^([^#0,.;'\u00a4\u2030]*)((?:,?#)*(?:,?0)*)(?:(\.)(0*)(#*))?(?!E)([^#0,.;'\u00a4\u2030]*)$/;
const LONGEST_FRACTION = 340;

function parsePattern(pattern: string, rounding: Mode = 'HALF_EVEN'): Layout {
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
    rounding,
    isGroupingUsed: whole.includes(','),
    groupSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    alwaysShowsPoint: Boolean(point) && (!whole || !(required + optional)),
    minimumIntegerDigits: impliesZero && whole ? 1 : zeros,
    minimumFractionDigits: impliesZero && !whole ? 1 : required.length,
    maximumFractionDigits: required.length + optional.length,
  };
}

/** Rounds the digits that the number would print. What looks like a tie goes by the exact binary value. */
function scaledAndRounded(runtime: Runtime, value: number, places: number, mode: Mode): bigint {
  if (value === 0) return 0n;
  runtime.spend(STEPS_PER_FLOATING_TEXT);
  const { digits, pointPosition } = decimalDigits(Math.abs(value), 'double');
  const keptCount = pointPosition + places;
  if (keptCount >= digits.length) return BigInt(digits.padEnd(keptCount, '0'));
  // JDK 17 takes a number far below the last place for zero, in every mode.
  if (keptCount < 0) return 0n;
  const kept = BigInt(digits.slice(0, keptCount));
  const exact = Math.abs(value)
    .toExponential(100)
    .replace(/\.|0*e.*/g, '');
  const excess = compareStrings(digits.slice(keptCount), '5') || compareStrings(exact, digits);
  const remainder = { isNegative: value < 0, isKeptOdd: kept % 2n === 1n, excess };
  return roundsAwayFromZero(runtime, mode, remainder) ? kept + 1n : kept;
}

function digitsOf(runtime: Runtime, layout: Layout, value: number | bigint): string {
  const places = Math.min(layout.maximumFractionDigits, LONGEST_FRACTION);
  const scaled =
    typeof value === 'bigint'
      ? (value < 0 ? -value : value) * 10n ** BigInt(places)
      : scaledAndRounded(runtime, value, places, layout.rounding);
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
  const shown = typeof value === 'bigint' ? value * BigInt(factor) : value * factor;
  runtime.reserve(layout.minimumIntegerDigits + layout.minimumFractionDigits);
  const digits = Number.isFinite(Number(shown)) ? digitsOf(runtime, layout, shown) : '∞';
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
    ...membersForEach(FACTORIES, ([name, pattern]) =>
      synonyms<Layout>(
        [`static NumberFormat ${name}()`, `static NumberFormat ${name}(Locale locale)`],
        (runtime) => runtime.allocate('java.text.DecimalFormat', parsePattern(pattern)),
      ),
    ),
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
    'RoundingMode getRoundingMode()': (runtime, self) => modeConstant(runtime, self.state.rounding),
    'void setRoundingMode(RoundingMode mode)': setter(
      (layout, mode: JavaEnum) => (layout.rounding = mode.state.name as Mode),
    ),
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
        const text = pattern === undefined ? DEFAULT_PATTERN : nonNull(runtime, pattern).state;
        // In a constructor there is no state yet.
        self.state = parsePattern(text, self.state?.rounding);
      },
    ),
  ),
];
