// The methods of String that derive one string from another. Those that change nothing return the same
// object, as `==` shows on the JVM.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaString, Reference } from '../../execution/values';
import { iterated } from '../collections/traversal';
import { streamOf } from '../stream/pipeline';
import { illegalArgument } from '../support/failures';
import { stringArray } from '../support/java-arrays';
import { formatOverloads, formatText } from '../text/format';
import { matchesRegex, replaceRegex, splitRegex } from '../text/regex';
import { isWhitespace } from './character';
import { sequenceText, textOf } from './object-protocol';
import { checkRange } from './string-bounds';

function derived(runtime: Runtime, self: JavaString, text: string): JavaString {
  if (text === self.state) return self;
  return text === '' ? runtime.intern('') : runtime.string(text);
}

function stripStart(text: string, isStripped = isWhitespace): string {
  let start = 0;
  while (start < text.length && isStripped(text.charCodeAt(start))) start++;
  return text.slice(start);
}

function stripEnd(text: string, isStripped = isWhitespace): string {
  let end = text.length;
  while (end > 0 && isStripped(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

function isControlOrSpace(code: number): boolean {
  return code <= 32;
}

export function isBlank(text: string): boolean {
  return stripStart(text) === '';
}

function toUpperCase(runtime: Runtime, self: JavaString): JavaString {
  return derived(runtime, self, self.state.toUpperCase());
}

function toLowerCase(runtime: Runtime, self: JavaString): JavaString {
  return derived(runtime, self, self.state.toLowerCase());
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function substring(runtime: Runtime, self: JavaString, begin: number, end = self.state.length): JavaString {
  checkRange(runtime, begin, end, self.state.length);
  return derived(runtime, self, self.state.slice(begin, end));
}

function joinWithin(runtime: Runtime, parts: readonly string[], separator: string): string {
  const length = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
  runtime.reserve(parts.length, length);
  return parts.join(separator);
}

function* join(runtime: Runtime, delimiter: Reference, elements: readonly Reference[]): Routine<JavaString> {
  const separator = yield* sequenceText(runtime, delimiter);
  const parts: string[] = [];
  for (const element of elements) parts.push(yield* textOf(runtime, element));
  return runtime.string(joinWithin(runtime, parts, separator));
}

function split(runtime: Runtime, self: JavaString, regex: JavaString, limit = 0): JavaArray {
  return stringArray(runtime, splitRegex(runtime, self.state, regex.state, limit));
}

export function editingMembers(): NativeMembers<string> {
  return {
    'String substring(int begin)': substring,
    'String substring(int begin, int end)': substring,
    'CharSequence subSequence(int begin, int end)': substring,
    'String concat(String other)': (runtime, self, other: JavaString) =>
      derived(runtime, self, self.state + other.state),
    'String toUpperCase()': toUpperCase,
    'String toUpperCase(Locale locale)': toUpperCase,
    'String toLowerCase()': toLowerCase,
    'String toLowerCase(Locale locale)': toLowerCase,
    'String trim()': (runtime, self) =>
      derived(runtime, self, stripEnd(stripStart(self.state, isControlOrSpace), isControlOrSpace)),
    'String strip()': (runtime, self) => derived(runtime, self, stripEnd(stripStart(self.state))),
    'String stripLeading()': (runtime, self) => derived(runtime, self, stripStart(self.state)),
    'String stripTrailing()': (runtime, self) => derived(runtime, self, stripEnd(self.state)),
    'String repeat(int count)': (runtime, self, count: number) => {
      if (count < 0) throw illegalArgument(runtime, `count is negative: ${count}`);
      runtime.reserve(self.state.length * count);
      return derived(runtime, self, self.state.repeat(count));
    },
    'Stream<String> lines()': (runtime, self) =>
      streamOf(runtime, 'Stream', stringArray(runtime, linesOf(self.state)).state),
    'String indent(int count)': (runtime, self, count: number) => {
      const lines = linesOf(self.state);
      runtime.reserve(Math.max(count, 0) * lines.length);
      const shift = (line: string): string =>
        count >= 0
          ? ' '.repeat(count) + line
          : line.slice(Math.min(-count, line.length - stripStart(line).length));
      return runtime.string(lines.map((line) => `${shift(line)}\n`).join(''));
    },
    'String replace(char old, char replacement)': (runtime, self, old: number, replacement: number) =>
      derived(
        runtime,
        self,
        self.state.split(String.fromCharCode(old)).join(String.fromCharCode(replacement)),
      ),
    'String replace(CharSequence old, CharSequence replacement)': function* (
      runtime,
      self,
      old: Reference,
      replacement: Reference,
    ) {
      const sought = yield* sequenceText(runtime, old);
      const parts = sought === '' ? ['', ...self.state.split(''), ''] : self.state.split(sought);
      return derived(runtime, self, joinWithin(runtime, parts, yield* sequenceText(runtime, replacement)));
    },
    'boolean matches(String regex)': (runtime, self, regex: JavaString) =>
      matchesRegex(runtime, self.state, regex.state),
    'String replaceAll(String regex, String replacement)': (
      runtime,
      self,
      regex: JavaString,
      replacement: JavaString,
    ) => derived(runtime, self, replaceRegex(runtime, self.state, regex.state, replacement.state, Infinity)),
    'String replaceFirst(String regex, String replacement)': (
      runtime,
      self,
      regex: JavaString,
      replacement: JavaString,
    ) => derived(runtime, self, replaceRegex(runtime, self.state, regex.state, replacement.state, 1)),
    'String[] split(String regex)': split,
    'String[] split(String regex, int limit)': split,
    ...formatOverloads('static String format', (runtime, _self, format, values) =>
      formatText(runtime, format, values),
    ),
    'String formatted(Object... values)': formatText,
    'static String join(CharSequence delimiter, CharSequence... elements)': (
      runtime,
      _self,
      delimiter: Reference,
      elements: JavaArray<Reference>,
    ) => join(runtime, delimiter, elements.state),
    'static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements)': function* (
      runtime,
      _self,
      delimiter: Reference,
      iterable: Reference,
    ) {
      return yield* join(runtime, delimiter, yield* iterated(runtime, iterable));
    },
  };
}
