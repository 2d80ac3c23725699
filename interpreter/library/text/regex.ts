// String's regular-expression methods, on JavaScript's engine.
import type { Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';
import { translateRegex } from './regex-translation';

/** Calls of a regex are far dearer than a statement, and an endless loop of them must still stop soon. */
const STEPS_PER_USE = 20;

function compile(runtime: Runtime, text: string, regex: string, isWhole: boolean): RegExp {
  runtime.spend(STEPS_PER_USE + (text.length >> 4));
  const { source, flags } = translateRegex(runtime, regex);
  return isWhole ? new RegExp(`^(?:${source})$`, flags) : new RegExp(source, `g${flags}`);
}

export function matchesRegex(runtime: Runtime, text: string, regex: string): boolean {
  return compile(runtime, text, regex, true).test(text);
}

export function splitRegex(runtime: Runtime, text: string, regex: string, limit: number): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of text.matchAll(compile(runtime, text, regex, false))) {
    if (parts.length === limit - 1) break;
    const end = match.index + match[0].length;
    if (end === 0) continue;
    parts.push(text.slice(start, match.index));
    start = end;
  }
  if (start === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

function expand(runtime: Runtime, replacement: string, match: RegExpMatchArray): string {
  const refuse = (message: string): JavaThrow =>
    runtime.exception('java.lang.IllegalArgumentException', message);
  return replacement.replace(
    /\\(.?)|\$(?:(\d+)|\{(\w+)\}|(.?))/gs,
    (_all, ...groups: (string | undefined)[]) => {
      const [escaped, digits, name, stray] = groups;
      if (escaped === '') throw refuse('character to be escaped is missing');
      if (escaped !== undefined) return escaped;
      if (name !== undefined) {
        if (!match.groups || !(name in match.groups)) throw refuse(`No group with name {${name}}`);
        return match.groups[name] ?? '';
      }
      if (digits === undefined)
        throw refuse(`Illegal group reference${stray ? '' : ': group index is missing'}`);
      // Further digits belong to the number only while there is such a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) < match.length) length++;
      const group = Number(digits.slice(0, length));
      if (group >= match.length)
        throw runtime.exception('java.lang.IndexOutOfBoundsException', `No group ${group}`);
      return (match[group] ?? '') + digits.slice(length);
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
  for (const match of text.matchAll(compile(runtime, text, regex, false))) {
    result += text.slice(start, match.index) + expand(runtime, replacement, match);
    runtime.reserve(16, result.length);
    start = match.index + match[0].length;
    if (++count === most) break;
  }
  return result + text.slice(start);
}
