// Rewrites a Java regular expression as a JavaScript one with the same meaning. What has no counterpart is
// named as unsupported, and the usual mistakes throw Java's PatternSyntaxException.
import { defineClass, type Runtime } from '../../execution/native';
import { JavaStop, type JavaThrow } from '../../execution/signals';

export const patternSyntaxExceptionClass = defineClass({
  packageName: 'java.util.regex',
  header: 'public class PatternSyntaxException extends IllegalArgumentException',
  members: {},
});

const LINE_ENDS = '\\n\\r\\x85\\u2028\\u2029';
const END_OF_INPUT = `(?=(?:\\r\\n|(?<!\\r(?=\\n))[${LINE_ENDS}])?$)`;
const WORD = '[\\p{L}\\p{Nd}_]';
const WORD_BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;

/** The members of each class, by the name that follows a backslash or `\p`. */
const CLASSES: Readonly<Record<string, string>> = {
  d: '0-9',
  w: '\\w',
  s: ' \\t-\\r',
  h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
  v: `\\x0b\\f${LINE_ENDS}`,
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  XDigit: '0-9a-fA-F',
  Punct: '!-/:-@\\[-`{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Space: ' \\t-\\r',
  Cntrl: '\\0-\\x1f\\x7f',
  ASCII: '\\0-\\x7f',
  IsAlphabetic: '\\p{Alphabetic}',
};

const ANCHORS: Readonly<Record<string, string>> = {
  A: '^',
  z: '$',
  Z: END_OF_INPUT,
  b: WORD_BOUNDARY,
  B: `(?!${WORD_BOUNDARY})`,
  R: `(?:\\r\\n|[${CLASSES.v}])`,
};

const CONTROLS: Readonly<Record<string, string>> = {
  t: '\t',
  n: '\n',
  r: '\r',
  f: '\f',
  a: '\x07',
  e: '\x1b',
};

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

class Translator {
  private position = 0;
  flags = '';

  constructor(
    private readonly runtime: Runtime,
    private readonly regex: string,
  ) {}

  translate(): string {
    this.flags = this.take(/\(\?([ism]+)\)/y)?.[1] ?? '';
    const source = this.alternatives();
    if (this.position < this.regex.length) throw this.malformed("Unmatched closing ')'", this.position - 1);
    return source;
  }

  unsupported(): JavaStop {
    return new JavaStop(
      'unsupported',
      `The regular expression ${this.regex} uses syntax that is not supported.`,
    );
  }

  private malformed(problem: string, index: number): JavaThrow {
    const place = index < 0 ? '' : ` near index ${index}`;
    const pointer = index >= 0 && index < this.regex.length ? `\n${' '.repeat(index)}^` : '';
    const message = `${problem}${place}\n${this.regex}${pointer}`;
    return this.runtime.exception('java.util.regex.PatternSyntaxException', message);
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.regex);
    if (match) this.position = token.lastIndex;
    return match;
  }

  private alternatives(): string {
    let source = '';
    while (this.position < this.regex.length && this.regex[this.position] !== ')')
      source += this.take(/\|/y) ? '|' : this.quantified(this.atom());
    return source;
  }

  private quantified(atom: string): string {
    const quantifier = this.take(/(?:[*+?]|\{\d+(?:,\d*)?\})([?+]?)/y);
    if (quantifier?.[1] === '+') throw this.unsupported();
    if (this.regex[this.position] === '{' && !quantifier)
      throw this.malformed('Illegal repetition', this.position + 1);
    return quantifier ? atom + quantifier[0] : atom;
  }

  private atom(): string {
    const start = this.position;
    if (this.take(/[*+?]/y)) throw this.malformed(`Dangling meta character '${this.regex[start]}'`, start);
    if (this.regex[start] === '{') return '(?:)';
    if (this.take(/\[/y)) return this.characterClass();
    if (this.take(/\./y)) return this.flags.includes('s') ? '[^]' : `[^${LINE_ENDS}]`;
    const isMultiline = this.flags.includes('m');
    const notWithinLineEnd = '(?!(?<=\\r)\\n)';
    if (this.take(/\^/y)) return isMultiline ? `(?:(?<![^${LINE_ENDS}])${notWithinLineEnd}(?!$))` : '(?:^)';
    if (this.take(/\$/y))
      return isMultiline ? `(?:(?![^${LINE_ENDS}])${notWithinLineEnd})` : `(?:${END_OF_INPUT})`;
    const opening = this.take(/\((?:\?(?::|<?[=!]|<[a-zA-Z][a-zA-Z\d]*>))?/y);
    if (opening) {
      if (opening[0] === '(' && this.regex[this.position] === '?') throw this.unsupported();
      const inner = this.alternatives();
      if (!this.take(/\)/y)) throw this.malformed('Unclosed group', this.regex.length);
      return `(?:${opening[0]}${inner}))`;
    }
    const quoted = this.take(/\\Q(.*?)(?:\\E|$)/sy);
    if (quoted) return [...quoted[1]].map(literal).join('');
    const anchor = this.take(/\\([AzZbBR])/y);
    if (anchor) return `(?:${ANCHORS[anchor[1]]})`;
    const reference = this.take(/\\(?:[1-9]|k<\w+>)/y);
    return reference ? reference[0] : (this.namedClass() ?? this.character());
  }

  /** Each member is a pattern for one character, as JavaScript's classes can neither nest nor intersect. */
  private characterClass(): string {
    const isNegated = this.take(/\^/y) !== null;
    const operands: string[][] = [[]];
    do {
      if (this.position >= this.regex.length)
        throw this.malformed('Unclosed character class', this.position - 1);
      if (this.take(/&&/y)) operands.push([]);
      else operands[operands.length - 1].push(this.classMember());
    } while (!this.take(/\]/y));
    const tests = operands.map((members) => `(?=${members.join('|')})`).join('');
    return `(?:${isNegated ? `(?!${tests})` : tests}[^])`;
  }

  private classMember(): string {
    if (this.take(/\[/y)) return this.characterClass();
    const named = this.namedClass();
    if (named) return named;
    const first = this.character();
    if (!this.take(/-(?=[^\][])/y)) return first;
    const last = this.character();
    if (parseInt(last.slice(3), 16) < parseInt(first.slice(3), 16))
      throw this.malformed('Illegal character range', this.position - 1);
    return `[${first}-${last}]`;
  }

  private namedClass(): string | undefined {
    const match = this.take(/\\(?:([dwshvDWSHV])|([pP])(?:\{(\w+)\}|(\w)))/y);
    if (!match) return undefined;
    const letter = match[1] ?? match[2];
    const name = match[3] ?? match[4] ?? letter.toLowerCase();
    const members = Object.hasOwn(CLASSES, name) ? CLASSES[name] : `\\p{gc=${name.replace(/^Is/, '')}}`;
    return `[${letter < 'a' ? '^' : ''}${members}]`;
  }

  private character(): string {
    const code = this.take(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{([\da-fA-F]+)\})/y);
    if (code) return `\\u{${code[1] ?? code[2] ?? code[3]}}`;
    const octal = this.take(/\\0([0-3]?[0-7]{1,2})/y);
    if (octal) return literal(String.fromCharCode(parseInt(octal[1], 8)));
    const [, backslash, character] = this.take(/(\\?)(.?)/suy) as RegExpExecArray;
    if (character === '') throw this.malformed('Unexpected internal error', this.position);
    if (!backslash || !/[a-zA-Z\d]/.test(character)) return literal(character);
    if (character in CONTROLS) return literal(CONTROLS[character]);
    if ('cGNQX'.includes(character)) throw this.unsupported();
    throw this.malformed('Illegal/unsupported escape sequence', this.position - 1);
  }
}

export function translateRegex(runtime: Runtime, regex: string): RegExp {
  const translator = new Translator(runtime, regex);
  const source = translator.translate();
  try {
    return new RegExp(source, translator.flags.includes('i') ? 'iu' : 'u');
  } catch {
    throw translator.unsupported();
  }
}
