// java.util.Date, on the simulated clock and in UTC.
import { JavaStop } from '../../execution/signals';
import type { JavaObject } from '../../execution/values';
import { now } from '../lang/system';
import { comparePrimitives, primitiveHash } from '../lang/value-semantics';
import { synonyms, utilClass } from '../support/declare';
import { nonNull } from '../support/failures';

type JavaDate = JavaObject<{ milliseconds: bigint }>;

function describe({ state }: JavaDate): string {
  const [weekday, day, month, year, time] = new Date(Number(state.milliseconds)).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${time} UTC ${year}`;
}

export const date = utilClass<JavaDate['state']>(
  'public class Date implements Serializable, Cloneable, Comparable<Date>',
  () => ({
    ...synonyms<JavaDate['state']>(
      ['Date()', 'Date(long milliseconds)', 'void setTime(long milliseconds)'],
      (runtime, self, milliseconds: bigint = now(runtime)) => {
        runtime.willChange(self);
        self.state = { milliseconds };
      },
    ),
    // Declared so that a use is named as our limit, and not as a wrong argument.
    'Date(String text)': () => {
      throw new JavaStop('unsupported', 'Reading a Date from text is not supported.');
    },
    'long getTime()': (_runtime, self) => self.state.milliseconds,
    'boolean before(Date other)': (runtime, self, other: JavaDate | null) =>
      self.state.milliseconds < nonNull(runtime, other).state.milliseconds,
    'boolean after(Date other)': (runtime, self, other: JavaDate | null) =>
      self.state.milliseconds > nonNull(runtime, other).state.milliseconds,
    'int compareTo(Date other)': (runtime, self, other: JavaDate | null) =>
      comparePrimitives(self.state.milliseconds, nonNull(runtime, other).state.milliseconds, 'long'),
    'boolean equals(Object other)': (runtime, self, other: JavaDate) =>
      runtime.isInstance(other, 'java.util.Date') && other.state.milliseconds === self.state.milliseconds,
    'int hashCode()': (_runtime, self) => primitiveHash(self.state.milliseconds, 'long'),
    'Object clone()': (runtime, self) => runtime.copy(self, { ...self.state }),
    'String toString()': (runtime, self) => runtime.string(describe(self)),
  }),
  (self) => ({ kind: 'text', text: describe(self) }),
);
