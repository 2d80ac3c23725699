// StringBuilder and StringBuffer, which differ only in name when there is one thread.
import type { NativeClass, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, JavaString, Reference } from '../../execution/values';
import { langClass } from '../support/declare';
import { badIndex, badStringIndex, negativeArraySize } from '../support/failures';
import { codePointText } from './character';
import { sequenceText, textOf } from './object-protocol';
import { checkIndex, checkRange, textOfPart } from './string-bounds';
import { textOverloads } from './text-overloads';
import { compareStrings } from './value-semantics';

interface BuilderState {
  text: string;
  capacity: number;
  /** JavaScript joins strings lazily, and copies them all at the next read. */
  isPieced: boolean;
}

type Builder = JavaObject<BuilderState>;

const SPARE_CAPACITY = 16;

function initialize(self: Builder, text: string, capacity = text.length + SPARE_CAPACITY): void {
  self.state = { text, capacity, isPieced: false };
}

function* initializeFrom(runtime: Runtime, self: Builder, text: Reference): Routine<void> {
  initialize(self, yield* sequenceText(runtime, text));
}

/** The copy counts as steps, or an endless loop of writes and reads would take hours to reach the limit. */
function read(runtime: Runtime, { state }: Builder): string {
  if (state.isPieced && !runtime.isLooking) {
    runtime.spend(state.text.length >> 8);
    state.isPieced = false;
  }
  return state.text;
}

function grow({ state }: Builder, capacity: number): void {
  if (capacity > state.capacity) state.capacity = Math.max(capacity, state.capacity * 2 + 2);
}

function write(runtime: Runtime, self: Builder, text: string): Builder {
  runtime.willChange(self);
  runtime.reserve(Math.max(0, text.length - self.state.text.length), text.length);
  grow(self, text.length);
  self.state.text = text;
  self.state.isPieced = true;
  return self;
}

function append(runtime: Runtime, self: Builder, text: string): Builder {
  return write(runtime, self, self.state.text + text);
}

function splice(runtime: Runtime, self: Builder, start: number, end: number, replacement = ''): Builder {
  const text = read(runtime, self);
  checkRange(runtime, start, Math.min(end, text.length), text.length, 'start');
  return write(runtime, self, text.slice(0, start) + replacement + text.slice(end));
}

function insert(runtime: Runtime, self: Builder, text: string, offset: number): Builder {
  const { length } = self.state.text;
  if (offset < 0 || offset > length) throw badStringIndex(runtime, `offset ${offset}, length ${length}`);
  return splice(runtime, self, offset, offset, text);
}

function substring(runtime: Runtime, self: Builder, start: number, end = self.state.text.length): JavaString {
  checkRange(runtime, start, end, self.state.text.length, 'start');
  return runtime.string(read(runtime, self).slice(start, end));
}

function indexOf(runtime: Runtime, self: Builder, part: JavaString, from?: number): number {
  return read(runtime, self).indexOf(part.state, from);
}

function lastIndexOf(runtime: Runtime, self: Builder, part: JavaString, from = Infinity): number {
  return from < 0 ? -1 : read(runtime, self).lastIndexOf(part.state, from);
}

function defineBuilder(name: string): NativeClass {
  const referenceTypes = ['String', 'CharSequence', 'Object'];
  return langClass<BuilderState>(
    `public final class ${name} implements Serializable, CharSequence, Appendable, Comparable<${name}>`,
    () => ({
      [`${name}()`]: (_runtime, self) => initialize(self, ''),
      [`${name}(int capacity)`]: (runtime, self, capacity: number) => {
        if (capacity < 0) throw negativeArraySize(runtime, String(capacity));
        initialize(self, '', capacity);
      },
      [`${name}(String text)`]: (_runtime, self, text: JavaString) => initialize(self, text.state),
      [`${name}(CharSequence text)`]: initializeFrom,
      ...textOverloads(`${name} append(TYPE value)`, append, referenceTypes),
      ...textOverloads(`${name} insert(int offset, TYPE value)`, insert, referenceTypes),
      [`${name} append(char[] characters, int offset, int count)`]: (
        runtime,
        self,
        ...part: [JavaArray<number>, number, number]
      ) => append(runtime, self, textOfPart(runtime, ...part)),
      [`${name} append(CharSequence text, int start, int end)`]: function* (
        runtime,
        self,
        sequence: Reference,
        start: number,
        end: number,
      ) {
        const text = yield* textOf(runtime, sequence);
        if (start >= 0 && start <= end && end <= text.length)
          return append(runtime, self, text.slice(start, end));
        const message = `start ${start}, end ${end}, length ${text.length}`;
        throw badIndex(runtime, message);
      },
      [`${name} appendCodePoint(int codePoint)`]: (runtime, self, codePoint: number) =>
        append(runtime, self, codePointText(runtime, codePoint)),
      [`${name} delete(int start, int end)`]: splice,
      [`${name} deleteCharAt(int index)`]: (runtime, self, index: number) => {
        checkIndex(runtime, index, self.state.text.length);
        return splice(runtime, self, index, index + 1);
      },
      [`${name} replace(int start, int end, String text)`]: (
        runtime,
        self,
        start: number,
        end: number,
        text: JavaString,
      ) => splice(runtime, self, start, end, text.state),
      [`${name} reverse()`]: (runtime, self) => {
        runtime.spend(self.state.text.length >> 2);
        return write(runtime, self, [...self.state.text].reverse().join(''));
      },
      'void setCharAt(int index, char character)': (runtime, self, index: number, character: number) => {
        checkIndex(runtime, index, self.state.text.length);
        splice(runtime, self, index, index + 1, String.fromCharCode(character));
      },
      'void setLength(int length)': (runtime, self, length: number) => {
        if (length < 0) throw badStringIndex(runtime, `String index out of range: ${length}`);
        runtime.reserve(0, length);
        write(runtime, self, read(runtime, self).slice(0, length).padEnd(length, '\0'));
      },
      'int length()': (_runtime, self) => self.state.text.length,
      'boolean isEmpty()': (_runtime, self) => self.state.text === '',
      'int capacity()': (_runtime, self) => self.state.capacity,
      'void ensureCapacity(int capacity)': (runtime, self, capacity: number) => {
        runtime.willChange(self);
        grow(self, capacity);
      },
      'void trimToSize()': (runtime, self) => {
        runtime.willChange(self);
        self.state.capacity = self.state.text.length;
      },
      'char charAt(int index)': (runtime, self, index: number) => {
        checkIndex(runtime, index, self.state.text.length);
        return read(runtime, self).charCodeAt(index);
      },
      'int indexOf(String part)': indexOf,
      'int indexOf(String part, int from)': indexOf,
      'int lastIndexOf(String part)': lastIndexOf,
      'int lastIndexOf(String part, int from)': lastIndexOf,
      'String substring(int start)': substring,
      'String substring(int start, int end)': substring,
      'CharSequence subSequence(int start, int end)': substring,
      [`int compareTo(${name} other)`]: (runtime, self, other: Builder) =>
        compareStrings(read(runtime, self), read(runtime, other)),
      'String toString()': (runtime, self) => runtime.string(self.state.text),
    }),
    (self) => ({ kind: 'text', text: self.state.text }),
  );
}

export const builderClasses = ['StringBuilder', 'StringBuffer'].map(defineBuilder);
