// Reads a Java regular expression into a pattern. Its characters and anchors become JavaScript's, with the same
// meaning. What we lack is named as unsupported, and the usual mistakes throw Java's PatternSyntaxException.
import type { Runtime } from '../../execution/native';
import { JavaStop, type JavaThrow } from '../../execution/signals';
import {
  atomic,
  backReference,
  capturing,
  choice,
  lookAround,
  primitive,
  repetition,
  sequence,
  type Pattern,
} from './regex-matching';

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

export class Regex {
  private position = 0;
  private readonly flags: string;
  readonly groupNumbers = new Map<string, number>();
  groupCount = 0;
  hasBackReference = false;
  readonly pattern: Pattern;

  constructor(
    private readonly runtime: Runtime,
    private readonly regex: string,
  ) {
    this.flags = this.take(/\(\?([ism]+)\)/y)?.[1] ?? '';
    this.pattern = this.alternatives();
    if (this.position < regex.length) throw this.malformed("Unmatched closing ')'", this.position - 1);
  }

  private unsupported(): JavaStop {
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

  private alternatives(): Pattern {
    const options: Pattern[][] = [[]];
    while (this.position < this.regex.length && this.regex[this.position] !== ')') {
      if (this.take(/\|/y)) options.push([]);
      else {
        const atoms = this.atoms();
        options[options.length - 1].push(...atoms.slice(0, -1), this.quantified(sequence(atoms.slice(-1))));
      }
    }
    return choice(options.map(sequence));
  }

  private quantified(atom: Pattern): Pattern {
    const quantifier = this.take(/(?:([*+?])|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (this.regex[this.position] === '{' && !quantifier)
      throw this.malformed('Illegal repetition', this.position + 1);
    if (!quantifier) return atom;
    const [, sign, lower, upper = lower, mode] = quantifier;
    const least = Number(sign ? sign === '+' : lower);
    const most = sign === '?' ? 1 : Number(upper || Infinity);
    if (most < least) throw this.malformed('Illegal repetition range', this.position - mode.length - 1);
    const repeated = repetition(atom, least, most, mode === '?');
    return mode === '+' ? atomic(repeated) : repeated;
  }

  /** One, unless a quotation comes next. */
  private atoms(): Pattern[] {
    const quoted = this.take(/\\Q(.*?)(?:\\E|$)/sy);
    if (quoted) return [...quoted[1]].map((character) => this.compile(literal(character)));
    return [this.group() ?? this.reference() ?? this.compile(this.characterOrAnchor())];
  }

  private compile(source: string): Pattern {
    try {
      return primitive(new RegExp(source, this.flags.includes('i') ? 'iuy' : 'uy'));
    } catch {
      throw this.unsupported();
    }
  }

  private group(): Pattern | undefined {
    const opening = this.take(/\((?:\?(?:([:>]|<?[=!])|<([a-zA-Z][a-zA-Z\d]*)>))?/y);
    if (!opening) return undefined;
    const [written, kind, name] = opening;
    if (written === '(' && this.regex[this.position] === '?') throw this.unsupported();
    const number = kind ? 0 : ++this.groupCount;
    if (name) this.groupNumbers.set(name, number);
    const inner = this.alternatives();
    if (!this.take(/\)/y)) throw this.malformed('Unclosed group', this.regex.length);
    if (!kind) return capturing(inner, number);
    if (kind === ':') return inner;
    return kind === '>' ? atomic(inner) : lookAround(inner, kind.startsWith('<'), kind.endsWith('!'));
  }

  private reference(): Pattern | undefined {
    const [written, digit, name] = this.take(/\\(?:([1-9])|k<(\w+)>)/y) ?? [];
    if (!written) return undefined;
    const number = digit ? Number(digit) : this.groupNumbers.get(name);
    if (!number) throw this.malformed(`named capturing group <${name}> does not exist`, this.position - 1);
    this.hasBackReference = true;
    return backReference(number, this.flags.includes('i'));
  }

  private characterOrAnchor(): string {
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
    const anchor = this.take(/\\([AzZbBR])/y);
    return anchor ? ANCHORS[anchor[1]] : (this.namedClass() ?? this.character());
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
