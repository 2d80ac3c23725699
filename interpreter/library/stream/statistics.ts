// Sums, averages and the SummaryStatistics classes.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Primitive } from '../../execution/values';
import { synonyms, utilClass } from '../support/declare';
import { objectArray } from '../support/java-arrays';
import { DOUBLE, INT, LONG, NUMERIC_KINDS, type NumericKind } from '../support/primitives';
import { formatText } from '../text/format';

const LARGEST = { int: 0x7fffffff, long: 2n ** 63n - 1n, double: Infinity };
const SMALLEST = { int: -0x80000000, long: -(2n ** 63n), double: -Infinity };

export class Statistics {
  count = 0;
  min: Primitive;
  max: Primitive;
  private wholeSum = 0n;
  /** Doubles are summed as the JDK sums them, carrying each step's rounding error into the next. */
  private roundedSum = 0;
  private error = 0;
  private plainSum = 0;

  constructor(readonly kind: NumericKind) {
    this.min = LARGEST[kind.name];
    this.max = SMALLEST[kind.name];
  }

  accept(value: Primitive): void {
    this.count++;
    if (this.kind !== DOUBLE) {
      this.wholeSum += BigInt(value);
      if (value < this.min) this.min = value;
      if (value > this.max) this.max = value;
      return;
    }
    const corrected = Number(value) - this.error;
    const sum = this.roundedSum + corrected;
    this.error = sum - this.roundedSum - corrected;
    this.roundedSum = sum;
    this.plainSum += Number(value);
    this.min = Math.min(Number(this.min), Number(value));
    this.max = Math.max(Number(this.max), Number(value));
  }

  /** A long for ints and longs. */
  get sum(): Primitive {
    if (this.kind !== DOUBLE) return LONG.convert(this.wholeSum);
    const sum = this.roundedSum - this.error;
    return Number.isNaN(sum) ? this.plainSum : sum;
  }

  get average(): number {
    return this.count > 0 ? Number(this.sum) / this.count : 0;
  }
}

export function newSummary(runtime: Runtime, statistics: Statistics): JavaObject {
  return runtime.allocate(`java.util.${statistics.kind.title}SummaryStatistics`, statistics);
}

function acceptedBy(kind: NumericKind): NumericKind[] {
  return kind === LONG ? [LONG, INT] : [kind];
}

function summaryMembers(kind: NumericKind): NativeMembers<Statistics> {
  const { name, title } = kind;
  const [sumType, specifier] = kind === DOUBLE ? (['double', '%f'] as const) : (['long', '%d'] as const);
  return {
    [`${title}SummaryStatistics()`]: (_runtime, self) => void (self.state = new Statistics(kind)),
    ...synonyms<Statistics>(
      acceptedBy(kind).map((accepted) => `void accept(${accepted.name} value)`),
      (runtime, self, value: Primitive) => {
        runtime.willChange(self);
        self.state.accept(kind.convert(value));
      },
    ),
    'long getCount()': (_runtime, self) => BigInt(self.state.count),
    [`${sumType} getSum()`]: (_runtime, self) => self.state.sum,
    [`${name} getMin()`]: (_runtime, self) => self.state.min,
    [`${name} getMax()`]: (_runtime, self) => self.state.max,
    'double getAverage()': (_runtime, self) => self.state.average,
    'String toString()': (runtime, { state: { count, sum, min, average, max } }) => {
      const format = `${title}SummaryStatistics{count=${count}, sum=${specifier}, min=${specifier}, average=%f, max=${specifier}}`;
      const values = [
        runtime.box(sumType, sum),
        runtime.box(name, min),
        runtime.box('double', average),
        runtime.box(name, max),
      ];
      return formatText(runtime, runtime.string(format), objectArray(runtime, values));
    },
  };
}

export const summaryClasses = NUMERIC_KINDS.map((kind) =>
  utilClass(
    `public class ${kind.title}SummaryStatistics implements ${acceptedBy(kind)
      .map(({ title }) => `${title}Consumer`)
      .join(', ')}`,
    () => summaryMembers(kind),
  ),
);
