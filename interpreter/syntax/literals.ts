// The values of literals, and what can be wrong with one.
import type { PrimitiveName } from '../types/model';
import type { ConstantValue } from '../types/typed-tree';

interface Literal {
  readonly type: PrimitiveName | 'String' | 'null';
  readonly value: ConstantValue;
  readonly problem?: string;
}

const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '"': '"',
  "'": "'",
  '\\': '\\',
  '\n': '',
};

/** Undefined if the grammar's node kind is not a literal. Only a negated literal may be the least integer. */
export function readLiteral(kind: string, text: string, isNegated = false): Literal | undefined {
  switch (kind) {
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return readInteger(text, isNegated);
    case 'decimal_floating_point_literal':
    case 'hex_floating_point_literal':
      return readFloatingPoint(text);
    case 'true':
    case 'false':
      return { type: 'boolean', value: kind === 'true' };
    case 'null_literal':
      return { type: 'null', value: null };
    case 'character_literal':
      return readCharacter(text);
    case 'string_literal':
      return {
        type: 'String',
        ...(text.startsWith('"""') ? readTextBlock(text) : unescape(text.slice(1, -1))),
      };
    default:
      return undefined;
  }
}

function readInteger(text: string, isNegated: boolean): Literal {
  const isLong = /l$/i.test(text);
  const digits = text.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o');
  if (/^0o/i.test(text) || !/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits)) {
    return { type: 'int', value: 0, problem: `${text} is not a number that Java can read.` };
  }
  const magnitude = BigInt(digits);
  const bits = isLong ? 64 : 32;
  const greatest = /^\d+$/.test(digits)
    ? (1n << BigInt(bits - 1)) - (isNegated ? 0n : 1n)
    : (1n << BigInt(bits)) - 1n;
  const tooLarge = isLong ? 'a long.' : 'an int. End it with L to make it a long.';
  const problem = magnitude > greatest ? `This number is too large for ${tooLarge}` : undefined;
  const value = BigInt.asIntN(bits, magnitude);
  return isLong ? { type: 'long', value, problem } : { type: 'int', value: Number(value), problem };
}

function readFloatingPoint(text: string): Literal {
  const type = /f$/i.test(text) ? 'float' : 'double';
  const digits = text.replace(/_|[fd]$/gi, '');
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p(.+)$/i.exec(digits);
  const exact = hex
    ? scaled(parseInt(hex[1] + hex[2], 16), Number(hex[3]) - 4 * hex[2].length)
    : Number(digits);
  const value = type === 'float' ? Math.fround(exact) : exact;
  const vanishes = value === 0 && /^[0.]*[1-9]/.test(digits);
  const fits = Number.isFinite(value) && !vanishes;
  return { type, value, problem: fits ? undefined : `This number does not fit in a ${type}.` };
}

/** In two halves, since the power alone can overflow or vanish where the product does not. */
function scaled(digits: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return digits === 0 ? 0 : digits * 2 ** half * 2 ** (exponent - half);
}

function readCharacter(text: string): Literal {
  const { value, problem } = unescape(text.slice(1, -1));
  const tooLong = 'Single quotes hold exactly one character. Use double quotes for a String.';
  return { type: 'char', value: value.charCodeAt(0), problem: value.length === 1 ? problem : tooLong };
}

function readTextBlock(text: string): { value: string; problem?: string } {
  const [opening, ...lines] = text.slice(3, -3).split('\n');
  if (opening.trim() !== '' || lines.length === 0) {
    return { value: '', problem: 'A text block starts on the line after its opening """.' };
  }
  const indent = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return unescape(lines.map((line) => line.slice(indent).trimEnd()).join('\n'));
}

function unescape(text: string): { value: string; problem?: string } {
  let problem: string | undefined;
  const value = text.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|[^])/g, (whole, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    if (!(escape in ESCAPES)) problem = `${whole} is not an escape. Write \\\\ for a backslash.`;
    return ESCAPES[escape] ?? escape;
  });
  return { value, problem };
}
