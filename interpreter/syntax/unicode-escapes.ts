// Java reads \u escapes before anything else, so they work in names and comments as well as in quotes (JLS 3.3).
import type { SyntaxProblem } from './tree';

/** A doubled backslash is matched too, because its second half starts no escape. */
const ESCAPE = /\\\\|\\u+([\da-fA-F]{4})?/g;

interface Unescaped {
  readonly text: string;
  /** The first escape that lacks its digits, by its offsets in `text`. */
  readonly problem?: SyntaxProblem;
  /** Turns an offset in `text` into one in what was written. */
  readonly writtenOffset: (offset: number) => number;
}

export function readUnicodeEscapes(written: string): Unescaped {
  if (!written.includes('\\u')) return { text: written, writtenOffset: (offset) => offset };
  const offsets: number[] = [];
  let problem: SyntaxProblem | undefined;
  let copied = 0;
  const copyUpTo = (end: number): void => {
    while (copied < end) offsets.push(copied++);
  };
  const text = written.replace(ESCAPE, (escape, digits: string | undefined, start: number) => {
    copyUpTo(start);
    if (digits) {
      offsets.push(start);
      copied += escape.length;
      return String.fromCharCode(parseInt(digits, 16)).replace('\r', '\n');
    }
    if (escape !== '\\\\') {
      const message = '\\u starts a Unicode escape, even in a comment, so four hex digits must follow.';
      problem ??= { kind: 'error', message, range: { start: offsets.length, end: offsets.length + 2 } };
    }
    return escape;
  });
  copyUpTo(written.length);
  return { text, problem, writtenOffset: (offset) => offsets[offset] ?? written.length };
}
