// String's regular-expression methods, and the little that we have of java.util.regex.
import type { Runtime } from '../../execution/native';
import type { JavaString, Reference } from '../../execution/values';
import { sequenceText } from '../lang/object-protocol';
import { classesOf } from '../support/declare';
import { after } from '../support/eventually';
import { badIndex, illegalArgument, nonNull } from '../support/failures';
import { Regex } from './regex-reading';

/** Calls of a regex are far dearer than a statement, and an endless loop of them must still stop soon. */
const STEPS_PER_USE = 20;

interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match is number 0. */
  readonly groups: readonly (string | undefined)[];
}

function compile(runtime: Runtime, regex: string): Regex {
  runtime.spend(STEPS_PER_USE * (1 + (regex.length >> 1)));
  return new Regex(runtime, regex);
}

export function matchesRegex(runtime: Runtime, text: string, regex: string): boolean {
  const { pattern, hasBackReference } = compile(runtime, regex);
  return pattern.match({ runtime, text, groups: [], hasBackReference }, 0, (end) => end === text.length);
}

function* findAll(runtime: Runtime, text: string, { pattern, hasBackReference }: Regex): Generator<Match> {
  for (let start = 0; start <= text.length;) {
    const groups: (string | undefined)[] = [];
    let end = -1;
    if (
      pattern.match({ runtime, text, groups, hasBackReference }, start, (reached) => (end = reached) >= 0)
    ) {
      groups[0] = text.slice(start, end);
      yield { start, end, groups };
    }
    const skipsPair = end < 0 && (text.codePointAt(start) ?? 0) > 0xffff;
    start = Math.max(end, start + (skipsPair ? 2 : 1));
  }
}

export function splitRegex(runtime: Runtime, text: string, regex: string, limit: number): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of findAll(runtime, text, compile(runtime, regex))) {
    if (parts.length === limit - 1) break;
    if (match.end === 0) continue;
    runtime.spend(STEPS_PER_USE);
    parts.push(text.slice(start, match.start));
    start = match.end;
  }
  if (start === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

function expand(
  runtime: Runtime,
  replacement: string,
  match: Match,
  { groupCount, groupNumbers }: Regex,
): string {
  return replacement.replace(
    /\\(.?)|\$(?:(\d+)|\{(\w+)\}|(.?))/gs,
    (_all, ...groups: (string | undefined)[]) => {
      const [escaped, digits, name, stray] = groups;
      if (escaped === '') throw illegalArgument(runtime, 'character to be escaped is missing');
      if (escaped !== undefined) return escaped;
      if (name !== undefined) {
        const number = groupNumbers.get(name);
        if (!number) throw illegalArgument(runtime, `No group with name {${name}}`);
        return match.groups[number] ?? '';
      }
      if (digits === undefined)
        throw illegalArgument(runtime, `Illegal group reference${stray ? '' : ': group index is missing'}`);
      // Further digits belong to the number only while there is such a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
      const group = Number(digits.slice(0, length));
      if (group > groupCount) throw badIndex(runtime, `No group ${group}`);
      return (match.groups[group] ?? '') + digits.slice(length);
    },
  );
}

export function replaceRegex(
  runtime: Runtime,
  text: string,
  regex: string,
  replacement: string,
  most: number,
): string {
  let result = '';
  let start = 0;
  let count = 0;
  const compiled = compile(runtime, regex);
  for (const match of findAll(runtime, text, compiled)) {
    result += text.slice(start, match.start) + expand(runtime, replacement, match, compiled);
    runtime.reserve(16, result.length);
    start = match.end;
    if (++count === most) break;
  }
  return result + text.slice(start);
}

const regexClass = classesOf('java.util.regex');

export const regexClasses = [
  regexClass('public class PatternSyntaxException extends IllegalArgumentException'),
  regexClass('public final class Pattern implements Serializable', () => ({
    'static boolean matches(String regex, CharSequence text)': (
      runtime,
      _self,
      regex: JavaString | null,
      text: Reference,
    ) =>
      after(sequenceText(runtime, text), (input) =>
        matchesRegex(runtime, input, nonNull(runtime, regex).state),
      ),
    'static String quote(String text)': (runtime, _self, text: JavaString) =>
      runtime.string(`\\Q${text.state.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`),
  })),
];
