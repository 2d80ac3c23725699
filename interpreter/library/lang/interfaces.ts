// The interfaces of java.lang.
import type { NativeFunction } from '../../execution/native';
import type { Reference } from '../../execution/values';
import { streamOf } from '../stream/pipeline';
import { callConsumer, eachElement } from '../support/calls';
import { abstractMethods, langClass } from '../support/declare';
import { nonNull } from '../support/failures';
import { codesOf } from '../text/primitive-text';
import { textOf } from './object-protocol';

function characterStream(codesIn: (text: string) => number[]): NativeFunction<undefined> {
  return function* (runtime, self) {
    const text = yield* textOf(runtime, self);
    runtime.reserve(text.length);
    return streamOf(runtime, 'IntStream', codesIn(text));
  };
}

export const langInterfaces = [
  langClass('public interface Cloneable'),
  langClass('public interface Runnable', () => abstractMethods(['void run()'])),
  langClass('public interface AutoCloseable', () => abstractMethods(['void close() throws Exception'])),
  langClass('public interface Comparable<T>', () => abstractMethods(['int compareTo(T other)'])),
  langClass('public interface Appendable', () =>
    abstractMethods([
      'Appendable append(CharSequence text) throws IOException',
      'Appendable append(char character) throws IOException',
    ]),
  ),
  langClass('public interface CharSequence', () => ({
    ...abstractMethods([
      'int length()',
      'char charAt(int index)',
      'CharSequence subSequence(int start, int end)',
      'String toString()',
    ]),
    'default IntStream chars()': characterStream(codesOf),
    'default IntStream codePoints()': characterStream((text) =>
      Array.from(text, (character) => character.codePointAt(0)!),
    ),
    'default boolean isEmpty()': function* (runtime, self) {
      return (yield* runtime.call(self, 'java.lang.CharSequence.length', [])) === 0;
    },
  })),
  langClass('public interface Iterable<T>', () => ({
    ...abstractMethods(['Iterator<T> iterator()']),
    'default void forEach(Consumer<? super T> action)': (runtime, self, action: Reference) => {
      nonNull(runtime, action);
      return eachElement(runtime, self, (element) => callConsumer(runtime, action, element));
    },
  })),
];
