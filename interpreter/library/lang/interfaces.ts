// The interfaces of java.lang.
import { ABSTRACT, defineClass, type NativeClass, type NativeMembers } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { characterStreamMembers } from './text-streams';

function defineInterface(header: string, members: NativeMembers<unknown>): NativeClass {
  return defineClass({ packageName: 'java.lang', header: `public interface ${header}`, members });
}

export const interfaces: readonly NativeClass[] = [
  defineInterface('Cloneable', {}),
  defineInterface('Runnable', { 'abstract void run()': ABSTRACT }),
  defineInterface('AutoCloseable', { 'abstract void close() throws Exception': ABSTRACT }),
  defineInterface('Comparable<T>', { 'abstract int compareTo(T other)': ABSTRACT }),
  defineInterface('Appendable', {
    'abstract Appendable append(CharSequence text) throws java.io.IOException': ABSTRACT,
    'abstract Appendable append(char character) throws java.io.IOException': ABSTRACT,
  }),
  defineInterface('CharSequence', {
    'abstract int length()': ABSTRACT,
    'abstract char charAt(int index)': ABSTRACT,
    'abstract CharSequence subSequence(int start, int end)': ABSTRACT,
    'abstract String toString()': ABSTRACT,
    ...characterStreamMembers,
    'default boolean isEmpty()': function* (runtime, self) {
      return (yield* runtime.call(self, 'java.lang.CharSequence.length', [])) === 0;
    },
  }),
  defineInterface('Iterable<T>', {
    'abstract Iterator<T> iterator()': ABSTRACT,
    'default void forEach(Consumer<? super T> action)': function* (runtime, self, action: JavaObject | null) {
      if (action === null) throw runtime.exception('java.lang.NullPointerException');
      const iterator = (yield* runtime.call(self, 'java.lang.Iterable.iterator', [])) as Reference;
      while (yield* runtime.call(iterator, 'java.util.Iterator.hasNext', [])) {
        const element = yield* runtime.call(iterator, 'java.util.Iterator.next', []);
        yield* runtime.call(action, 'java.util.function.Consumer.accept', [element]);
      }
    },
  }),
];
