// Splits source into tokens as javac does. The grammar's own lexer lets a string run over lines and stumbles on
// a few rare literals, so lexical errors are found here, and literals are masked before it sees them.
import type { Name, SyntaxProblem } from './tree';

interface Scan {
  /** Without comments. Operators come one character at a time. */
  readonly tokens: readonly Name[];
  readonly problems: readonly SyntaxProblem[];
  /** The text, of the same length, with nothing in it that the grammar's lexer would misread. */
  readonly masked: string;
}

const WORD_START = /^[\p{L}\p{Sc}\p{Pc}\p{Nl}]/u;
const TOKEN =
  /\/\/[^\n]*|\/\*|"""|["']|\.?\d(?:[eEpP][+-](?=\d)|[\w.])*|[\w$\u0080-\uffff][\w$\u007f-\uffff\0-\b\cN-\cZ]*|[^ \t\n\f\r]/g;
const PROBLEM_LIMIT = 20;
/** Inside a name or just after it, Java ignores these. They come with text that was pasted from a PDF or a web page. */
const IGNORABLE = /[\p{Cc}\p{Cf}]/gu;

export function withoutIgnorables(name: string): string {
  return /[^ -~]/.test(name) ? name.replace(IGNORABLE, '') : name;
}

export function isWord(token: string): boolean {
  return /^[\w$]/.test(token) || (token.charCodeAt(0) > 127 && WORD_START.test(token));
}

export function scan(text: string): Scan {
  const tokens: Name[] = [];
  const problems: SyntaxProblem[] = [];
  const pieces: string[] = [];
  let copied = 0;
  const mask = (start: number, replacement: string): void => {
    pieces.push(text.slice(copied, start), replacement);
    copied = start + replacement.length;
  };
  const refuse = (start: number, end: number, message: string): void => {
    if (problems.length < PROBLEM_LIMIT) problems.push({ kind: 'error', message, range: { start, end } });
  };
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const start = match.index;
    const [opening] = match;
    const isDelimited = opening in UNCLOSED_MESSAGES && !isWord(opening);
    const { end, isClosed } = isDelimited
      ? findClosing(text, start, opening)
      : { end: pattern.lastIndex, isClosed: true };
    const written = text.slice(start, (pattern.lastIndex = end));
    if (!isClosed) refuse(start, start + opening.length, UNCLOSED_MESSAGES[opening]);
    if (opening.startsWith('//') || opening === '/*') {
      // Spaces are quicker to parse than comments, and leave no nodes to skip.
      mask(
        start,
        written.replace(/[^\n]+/g, (line) => ' '.repeat(line.length)),
      );
      continue;
    }
    if (opening === '\x1a' && end === text.length) {
      mask(start, ' ');
      continue;
    }
    tokens.push({ start, end, text: written });
    if (written === "''") refuse(start, end, 'Single quotes must hold one character.');
    else if (isDelimited && isClosed)
      mask(start + opening.length, written.slice(opening.length, -opening.length).replace(/[^\n]/g, 'x'));
    else if (/^\.?\d/.test(written))
      mask(start, written.replace(/(?<=[\da-f]_*)_(?=_*[\da-f])/gi, '0').replace(/^0(?=\d+[efd]?)/i, '1'));
    else if (!isDelimited) {
      const word = isWord(written) ? withoutIgnorables(written) : written;
      if (word !== written)
        mask(start, written.startsWith(word) ? word.padEnd(written.length) : 'x'.repeat(written.length));
      const stray = /[^ -~]|[#`\\]/.test(word)
        ? /[^\p{L}\p{N}\p{M}\p{Sc}\p{Pc} -~]|[#`\\]/u.exec(word)
        : null;
      if (stray) refuse(start + stray.index, start + stray.index + 1, strayCharacterMessage(stray[0]));
    }
  }
  return { tokens, problems, masked: pieces.join('') + text.slice(copied) };
}

const UNCLOSED_MESSAGES: Readonly<Record<string, string>> = {
  '/*': 'This comment is never closed with */.',
  '"""': 'This text block is never closed with """.',
  '"': 'This string is not closed before the end of the line.',
  "'": 'This character is not closed with a single quote.',
};

function findClosing(text: string, start: number, opening: string): { end: number; isClosed: boolean } {
  const closing = opening === '/*' ? '*/' : opening;
  for (let position = start + opening.length; position < text.length; position++) {
    if (text.startsWith(closing, position)) return { end: position + closing.length, isClosed: true };
    if (text[position] === '\n' && opening.length === 1) return { end: position, isClosed: false };
    const escapes =
      text[position] === '\\' && opening !== '/*' && (opening === '"""' || text[position + 1] !== '\n');
    if (escapes) position++;
  }
  return { end: text.length, isClosed: false };
}

function strayCharacterMessage(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const advice = /[\u2018\u2019\u201c\u201d]/.test(character) ? ' Use straight quotes.' : '';
  return `The character ${/[!-~\u2018\u2019\u201c\u201d]/.test(character) ? character : `U+${code}`} has no meaning in Java.${advice}`;
}
