// String: its construction, comparison and searching. Methods that derive a string are in string-editing.ts.
import type { NativeFunction, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaString, Reference } from '../../execution/values';
import { langClass } from '../support/declare';
import { hashCodeOf } from '../support/equality';
import { badIndex, badStringIndex } from '../support/failures';
import { charArray } from '../support/java-arrays';
import { textFromBytes } from '../text/primitive-text';
import { foldCase } from './character';
import { sequenceText } from './object-protocol';
import { checkIndex, checkRange, textOfPart } from './string-bounds';
import { editingMembers, isBlank } from './string-editing';
import { textOverloads } from './text-overloads';
import { compareStrings } from './value-semantics';

type Characters = JavaArray<number>;

function compareIgnoringCase(left: string, right: string): number {
  return compareStrings(foldCase(left), foldCase(right));
}

function createCaseInsensitiveOrder(runtime: Runtime): Reference {
  return runtime.functionObject(
    'java.util.Comparator',
    (_runtime, _self, left: JavaString, right: JavaString) => compareIgnoringCase(left.state, right.state),
  );
}

/** Searches for a string, or for a character by its code point. */
function search(direction: 'indexOf' | 'lastIndexOf'): NativeFunction<string> {
  return (runtime, self, sought: JavaString | number, from?: number) => {
    if (typeof sought === 'number' && (sought < 0 || sought > 0x10ffff)) return -1;
    if (direction === 'lastIndexOf' && from !== undefined && from < 0) return -1;
    const index = self.state[direction](
      typeof sought === 'number' ? String.fromCodePoint(sought) : sought.state,
      from,
    );
    if (index < 0) runtime.spend(self.state.length >> 8);
    return index;
  };
}

function regionMatches(
  self: JavaString,
  ignoresCase: boolean,
  offset: number,
  other: JavaString,
  otherOffset: number,
  length: number,
): boolean {
  if (offset < 0 || otherOffset < 0) return false;
  if (offset + length > self.state.length || otherOffset + length > other.state.length) return false;
  const [left, right] = [self.state.substr(offset, length), other.state.substr(otherOffset, length)];
  return ignoresCase ? compareIgnoringCase(left, right) === 0 : left === right;
}

function* copyText(runtime: Runtime, self: JavaString, original: Reference): Routine<void> {
  self.state = yield* sequenceText(runtime, original);
}

function copyCharacters(
  runtime: Runtime,
  self: JavaString,
  all: Characters,
  offset?: number,
  count?: number,
): void {
  self.state = textOfPart(runtime, all, offset, count);
  runtime.reserve(self.state.length);
}

function fromCharacters(
  runtime: Runtime,
  _self: unknown,
  all: Characters,
  offset?: number,
  count?: number,
): JavaString {
  return runtime.string(textOfPart(runtime, all, offset, count));
}

export const stringClass = langClass<string>(
  'public final class String implements Serializable, Comparable<String>, CharSequence',
  () => ({
    'String()': (_runtime, self) => void (self.state = ''),
    'String(String original)': copyText,
    'String(StringBuilder builder)': copyText,
    'String(StringBuffer buffer)': copyText,
    'String(char[] characters)': copyCharacters,
    'String(char[] characters, int offset, int count)': copyCharacters,
    'String(byte[] bytes)': (runtime, self, bytes: JavaArray<number>) => {
      runtime.reserve(bytes.state.length);
      self.state = textFromBytes(bytes.state);
    },
    'static final Comparator<String> CASE_INSENSITIVE_ORDER': {
      get: (runtime) => runtime.singleton(createCaseInsensitiveOrder),
    },
    ...textOverloads('static String valueOf(TYPE value)', (runtime, _self, text) => runtime.string(text), []),
    'static String valueOf(boolean value)': (runtime, _self, value: boolean) => runtime.intern(String(value)),
    'static String valueOf(Object value)': (runtime, _self, value: Reference) =>
      value === null ? runtime.intern('null') : runtime.call(value, 'java.lang.Object.toString', []),
    'static String valueOf(char[] characters, int offset, int count)': fromCharacters,
    'static String copyValueOf(char[] characters)': fromCharacters,
    'static String copyValueOf(char[] characters, int offset, int count)': fromCharacters,

    'int length()': (_runtime, self) => self.state.length,
    'boolean isEmpty()': (_runtime, self) => self.state === '',
    'boolean isBlank()': (_runtime, self) => isBlank(self.state),
    'char charAt(int index)': (runtime, self, index: number) => {
      if (index >= 0 && index < self.state.length) return self.state.charCodeAt(index);
      throw badStringIndex(runtime, `String index out of range: ${index}`);
    },
    'int codePointAt(int index)': (runtime, self, index: number) => {
      checkIndex(runtime, index, self.state.length);
      return self.state.codePointAt(index);
    },
    'int codePointCount(int begin, int end)': (runtime, self, begin: number, end: number) => {
      if (begin < 0 || begin > end || end > self.state.length) throw badIndex(runtime);
      return [...self.state.slice(begin, end)].length;
    },
    'char[] toCharArray()': (runtime, self) => charArray(runtime, self.state),
    'void getChars(int begin, int end, char[] target, int offset)': (
      runtime,
      self,
      begin: number,
      end: number,
      target: Characters,
      offset: number,
    ) => {
      checkRange(runtime, begin, end, self.state.length);
      textOfPart(runtime, target, offset, end - begin);
      runtime.willChange(target);
      for (let index = begin; index < end; index++)
        target.state[offset + index - begin] = self.state.charCodeAt(index);
    },
    'byte[] getBytes()': (runtime, self) =>
      runtime.array({ kind: 'primitive', name: 'byte' }, [
        ...new Int8Array(new TextEncoder().encode(self.state)),
      ]),
    'String toString()': (_runtime, self) => self,
    'String intern()': (runtime, self) => runtime.intern(self.state, self),

    'boolean equals(Object other)': (_runtime, self, other: Reference) =>
      other?.type === self.type && other.state === self.state,
    'boolean equalsIgnoreCase(String other)': (_runtime, self, other: JavaString | null) =>
      other !== null && compareIgnoringCase(self.state, other.state) === 0,
    'boolean contentEquals(CharSequence other)': function* (runtime, self, other: Reference) {
      return self.state === (yield* sequenceText(runtime, other));
    },
    'int hashCode()': hashCodeOf,
    'int compareTo(String other)': (_runtime, self, other: JavaString) =>
      compareStrings(self.state, other.state),
    'int compareToIgnoreCase(String other)': (_runtime, self, other: JavaString) =>
      compareIgnoringCase(self.state, other.state),
    'boolean regionMatches(int offset, String other, int otherOffset, int length)': (
      _runtime,
      self,
      ...region: [number, JavaString, number, number]
    ) => regionMatches(self, false, ...region),
    'boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int length)': (
      _runtime,
      self,
      ...region: [boolean, number, JavaString, number, number]
    ) => regionMatches(self, ...region),

    'boolean startsWith(String prefix)': (_runtime, self, prefix: JavaString) =>
      self.state.startsWith(prefix.state),
    'boolean startsWith(String prefix, int offset)': (_runtime, self, prefix: JavaString, offset: number) =>
      regionMatches(self, false, offset, prefix, 0, prefix.state.length),
    'boolean endsWith(String suffix)': (_runtime, self, suffix: JavaString) =>
      self.state.endsWith(suffix.state),
    'boolean contains(CharSequence part)': function* (runtime, self, part: Reference) {
      runtime.spend(self.state.length >> 8);
      return self.state.includes(yield* sequenceText(runtime, part));
    },
    'int indexOf(int character)': search('indexOf'),
    'int indexOf(int character, int from)': search('indexOf'),
    'int indexOf(String part)': search('indexOf'),
    'int indexOf(String part, int from)': search('indexOf'),
    'int lastIndexOf(int character)': search('lastIndexOf'),
    'int lastIndexOf(int character, int from)': search('lastIndexOf'),
    'int lastIndexOf(String part)': search('lastIndexOf'),
    'int lastIndexOf(String part, int from)': search('lastIndexOf'),
    ...editingMembers(),
  }),
  (self) => ({ kind: 'text', text: self.state }),
);
