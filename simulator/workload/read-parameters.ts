// Reads the text of a params.osp: one `Key value` a line, with `[Section]` lines and comments.
//
// Letter case, spacing and the section that a key stands in do not matter. An omitted key has its stock value.
import { closest, distance } from 'fastest-levenshtein';
import { findParameter, PARAMETERS, STOCK_PARAMETERS, type Range } from './parameter-catalogue';
import { conflictsIn } from './parameter-conflicts';
import type { Parameters } from './parameters';

/** Lines and columns start at 1, and the end is exclusive. */
export interface ParameterPlace {
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

interface ParameterProblem extends ParameterPlace {
  readonly rule: 'parameter-unknown' | 'parameter-repeated' | 'parameter-invalid';
  /** After an error the file cannot be used. */
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The key that was probably meant. */
  readonly suggestion?: string;
}

interface ParameterReading {
  /** A value that was refused is left at its stock value. */
  readonly parameters: Parameters;
  /** In line order. */
  readonly problems: readonly ParameterProblem[];
  /** Where the value of each key that the file gives stands. */
  readonly places: ReadonlyMap<string, ParameterPlace>;
}

interface Word extends ParameterPlace {
  readonly text: string;
}

/** More than this many, and the file is something else. */
const MAX_PROBLEMS = 100;
const MAX_SHOWN_LENGTH = 40;
const COMMENT = /#|(?:^|\s)\/\/|^\s*[;!]/;
const SECTION_HEADING = /^\s*\[[^\]]*\]\s*$/;

export function readParameters(text: string): ParameterReading {
  const values: Record<string, number | string> = {};
  const places = new Map<string, ParameterPlace>();
  const problems: ParameterProblem[] = [];
  let hasKnownKey = false;

  for (const [index, lineText] of text.split(/\r\n?|\n/).entries()) {
    const setting = settingOn(lineText, index + 1);
    if (!setting) continue;
    const { key, value } = setting;
    if (problems.length >= MAX_PROBLEMS) {
      problems.push(invalid(key, `There are over ${MAX_PROBLEMS} problems, so reading stopped here.`));
      break;
    }
    const declaration = findParameter(key.text);
    if (!declaration) {
      problems.push(unknownKey(key));
      continue;
    }
    hasKnownKey = true;
    const fault = declaration.range && faultIn(value.text, declaration.range);
    if (fault) {
      problems.push(invalid(value.text ? value : key, `${declaration.key} ${fault}.`));
      continue;
    }
    const given = declaration.range ? Number(value.text) : value.text || declaration.stock;
    const earlier = places.get(declaration.key);
    if (earlier && values[declaration.key] !== given) {
      const message = `${declaration.key} has another value on line ${earlier.line}. This later one is used.`;
      problems.push({ ...placeOf(key), rule: 'parameter-repeated', severity: 'warning', message });
    }
    values[declaration.key] = given;
    places.set(declaration.key, value);
  }

  const parameters = { ...STOCK_PARAMETERS, ...values };
  if (!hasKnownKey && problems.length > 0 && problems.every((problem) => !problem.suggestion)) {
    const message = 'This is not a parameter file: no line has a known key, as in "SimulationLength 250000".';
    return { parameters, places, problems: [invalid(problems[0], message)] };
  }
  // A refused value stands at its stock value, so a conflict with it would not be the file's.
  if (problems.every((problem) => problem.severity !== 'error')) {
    for (const { keys, message } of conflictsIn(parameters)) {
      const [place] = keys.flatMap((key) => places.get(key) ?? []);
      problems.push(invalid(place ?? { line: 1, column: 1, endColumn: 1 }, message));
    }
  }
  return { parameters, places, problems: problems.sort((first, second) => first.line - second.line) };
}

function settingOn(lineText: string, line: number): { key: Word; value: Word } | undefined {
  const [code] = lineText.split(COMMENT, 1);
  if (code.trim() === '' || SECTION_HEADING.test(code)) return undefined;
  const [whole, indent, key] = /^(\s*)(\S[^\s=:]*)\s*[=:]?\s*/.exec(code) ?? ['', '', ''];
  const wordAt = (start: number, text: string): Word => ({
    text,
    line,
    column: start + 1,
    endColumn: start + 1 + text.length,
  });
  return { key: wordAt(indent.length, key), value: wordAt(whole.length, code.slice(whole.length).trimEnd()) };
}

function faultIn(value: string, { minimum, maximum }: Range): string | undefined {
  const allowed = maximum === minimum + 1 ? `${minimum} or ${maximum}` : `from ${minimum} to ${maximum}`;
  if (value === '') return `has no value. It must be ${allowed}`;
  if (!/^[+-]?\d+$/.test(value)) {
    return `must be a whole number in plain digits (${allowed}), but is "${shortened(value)}"`;
  }
  const isInRange = Number(value) >= minimum && Number(value) <= maximum;
  return isInRange ? undefined : `must be ${allowed}, but is ${shortened(value)}`;
}

function unknownKey(key: Word): ParameterProblem {
  const shown = shortened(key.text);
  const typed = shown.toLowerCase();
  const keys = PARAMETERS.map((parameter) => parameter.key.toLowerCase());
  const nearest = closest(typed, keys);
  const isNear = distance(typed, nearest) <= Math.max(typed.length, nearest.length) / 2;
  const suggestion = isNear ? findParameter(nearest)?.key : undefined;
  const question = suggestion ? ` Did you mean ${suggestion}?` : '';
  const message = `"${shown}" is not a parameter, so this line is ignored.${question}`;
  return { ...placeOf(key), rule: 'parameter-unknown', severity: 'warning', message, suggestion };
}

function invalid(place: ParameterPlace, message: string): ParameterProblem {
  return { ...placeOf(place), rule: 'parameter-invalid', severity: 'error', message };
}

function placeOf({ line, column, endColumn }: ParameterPlace): ParameterPlace {
  return { line, column, endColumn };
}

function shortened(text: string): string {
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}...` : text;
}
