// Character. Its classes of letters come from JavaScript's Unicode tables.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Primitive } from '../../execution/values';
import { langClass } from '../support/declare';
import { illegalArgument } from '../support/failures';
import { charArray } from '../support/java-arrays';
import { boxMembers } from './box-members';
import { pure } from './pure-function';

function isCodePoint(code: number): boolean {
  return code >= 0 && code <= 0x10ffff;
}

export function codePointText(runtime: Runtime, code: number): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  const message = `Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`;
  throw illegalArgument(runtime, message);
}

/** Built on first use, as parsing a Unicode class is slow enough to show at start-up. */
function inClass(members: string): (code: number) => boolean {
  let pattern: RegExp | undefined;
  return (code) =>
    isCodePoint(code) && (pattern ??= new RegExp(`[${members}]`, 'u')).test(String.fromCodePoint(code));
}

const isDigit = inClass('\\p{Nd}');
export const isWhitespace = inClass(
  '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
);

export function digitValue(code: number, radix: number): number {
  let value = code < 128 ? parseInt(String.fromCharCode(code), 36) : NaN;
  if (code >= 128 && isDigit(code)) {
    // Every script keeps its digits in a run of ten, from zero up.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    value = (code - zero) % 10;
  }
  return code >= 0 && radix >= 2 && radix <= 36 && value < radix ? value : -1;
}

/** A character whose other case is several characters, such as ß, stays as it is. */
function changeCase(code: number, direction: 'toUpperCase' | 'toLowerCase'): number {
  if (!isCodePoint(code)) return code;
  const changed = [...String.fromCodePoint(code)[direction]()];
  return changed.length === 1 || direction === 'toLowerCase' ? (changed[0].codePointAt(0) as number) : code;
}

/** The form in which strings are compared when case is ignored. */
export function foldCase(text: string): string {
  return text.replace(/[A-Z]+|[^\0-\x7f]/g, (part) =>
    part < '\x80'
      ? part.toLowerCase()
      : String.fromCharCode(changeCase(changeCase(part.charCodeAt(0), 'toUpperCase'), 'toLowerCase')),
  );
}

const TESTS = {
  isDigit,
  isWhitespace,
  isLetter: inClass('\\p{L}'),
  isLetterOrDigit: inClass('\\p{L}\\p{Nd}'),
  isUpperCase: inClass('\\p{Uppercase}'),
  isLowerCase: inClass('\\p{Lowercase}'),
  isSpaceChar: inClass('\\p{Z}'),
  isISOControl: inClass('\\p{Cc}'),
  isJavaIdentifierStart: inClass('\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}'),
  isJavaIdentifierPart: inClass(
    '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f',
  ),
};

/** Most methods come once for a char and once for a code point. */
function classifyingMembers(type: 'char' | 'int'): NativeMembers<Primitive> {
  const tests = Object.entries(TESTS).map(([name, test]) => [
    `static boolean ${name}(${type} character)`,
    pure(test),
  ]);
  return {
    ...Object.fromEntries(tests),
    [`static ${type} toUpperCase(${type} character)`]: pure((code: number) =>
      changeCase(code, 'toUpperCase'),
    ),
    [`static ${type} toLowerCase(${type} character)`]: pure((code: number) =>
      changeCase(code, 'toLowerCase'),
    ),
    [`static int digit(${type} character, int radix)`]: pure(digitValue),
    [`static int getNumericValue(${type} character)`]: pure((code: number) => digitValue(code, 36)),
  };
}

export const characterClass = langClass<Primitive>(
  'public final class Character implements Serializable, Comparable<Character>',
  () => ({
    ...boxMembers('Character', 'char'),
    ...classifyingMembers('char'),
    ...classifyingMembers('int'),
    'static final char MIN_VALUE': { constant: 0 },
    'static final char MAX_VALUE': { constant: 0xffff },
    'static final int MIN_RADIX': { constant: 2 },
    'static final int MAX_RADIX': { constant: 36 },
    'static final int SIZE': { constant: 16 },
    'static final int BYTES': { constant: 2 },
    'static boolean isAlphabetic(int codePoint)': pure(inClass('\\p{Alphabetic}')),
    'static boolean isSurrogate(char character)': pure((code: number) => code >> 11 === 0x1b),
    'static boolean isHighSurrogate(char character)': pure((code: number) => code >> 10 === 0x36),
    'static boolean isLowSurrogate(char character)': pure((code: number) => code >> 10 === 0x37),
    'static int charCount(int codePoint)': pure((code: number) => (code > 0xffff ? 2 : 1)),
    'static char forDigit(int digit, int radix)': pure((digit: number, radix: number) =>
      digit >= 0 && digit < radix && radix >= 2 && radix <= 36 ? digit.toString(radix).charCodeAt(0) : 0,
    ),
    'static String toString(int codePoint)': (runtime, _self, code: number) =>
      runtime.string(codePointText(runtime, code)),
    'static char[] toChars(int codePoint)': (runtime, _self, code: number) =>
      charArray(runtime, codePointText(runtime, code)),
  }),
);
