// StringJoiner.
import type { Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { synonyms, utilClass } from '../support/declare';
import { nonNull, nullPointer } from '../support/failures';

interface Joiner {
  readonly delimiter: string;
  readonly prefix: string;
  readonly suffix: string;
  emptyValue?: string;
  /** Absent until something is added. */
  body?: string;
}

function textIn({ state: { prefix, body, suffix, emptyValue } }: JavaObject<Joiner>): string {
  return body === undefined ? (emptyValue ?? prefix + suffix) : prefix + body + suffix;
}

function append(runtime: Runtime, self: JavaObject<Joiner>, text: string | undefined): JavaObject {
  if (text === undefined) return self;
  const { body, delimiter } = self.state;
  runtime.willChange(self);
  runtime.reserve(text.length + delimiter.length, (body?.length ?? 0) + text.length);
  self.state.body = body === undefined ? text : body + delimiter + text;
  return self;
}

export const stringJoiner = utilClass<Joiner>(
  'public final class StringJoiner',
  () => ({
    ...synonyms<Joiner>(
      [
        'StringJoiner(CharSequence delimiter)',
        'StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix)',
      ],
      function* (runtime, self, ...given: Reference[]) {
        const parts = { delimiter: '', prefix: '', suffix: '' };
        for (const [index, name] of (['delimiter', 'prefix', 'suffix'] as const)
          .slice(0, given.length)
          .entries()) {
          if (!given[index]) throw nullPointer(runtime, `The ${name} must not be null`);
          parts[name] = yield* textOf(runtime, given[index]);
        }
        self.state = parts;
      },
    ),
    'StringJoiner add(CharSequence text)': function* (runtime, self, text: Reference) {
      return append(runtime, self, yield* textOf(runtime, text));
    },
    'StringJoiner merge(StringJoiner other)': (runtime, self, other: JavaObject<Joiner> | null) =>
      append(runtime, self, nonNull(runtime, other).state.body),
    'StringJoiner setEmptyValue(CharSequence text)': function* (runtime, self, text: Reference) {
      runtime.willChange(self);
      self.state.emptyValue = yield* textOf(runtime, nonNull(runtime, text));
      return self;
    },
    'int length()': (_runtime, self) => textIn(self).length,
    'String toString()': (runtime, self) => runtime.string(textIn(self)),
  }),
  (self) => ({ kind: 'text', text: textIn(self) }),
);
