// StringTokenizer, which older code uses to take a path apart.
import type { Runtime } from '../../execution/native';
import type { JavaObject, JavaString } from '../../execution/values';
import { spendOnVisiting } from '../support/costs';
import { synonyms, utilClass } from '../support/declare';
import { nonNull, noSuchElement } from '../support/failures';

interface Tokenizer {
  readonly text: string;
  readonly returnsDelimiters: boolean;
  delimiters: string;
  position: number;
}

function findToken(
  runtime: Runtime,
  tokenizer: Tokenizer,
  from: number,
): { start: number; end: number } | undefined {
  const { text, delimiters, returnsDelimiters } = tokenizer;
  const isDelimiter = (index: number): boolean => delimiters.includes(text[index]);
  let start = from;
  while (!returnsDelimiters && start < text.length && isDelimiter(start)) start++;
  let end = start;
  while (end < text.length && !isDelimiter(end)) end++;
  spendOnVisiting(runtime, 16 + end - from);
  return start < text.length ? { start, end: Math.max(end, start + 1) } : undefined;
}

function nextToken(
  runtime: Runtime,
  self: JavaObject<Tokenizer>,
  delimiters?: JavaString | null,
): JavaString {
  const { state } = self;
  runtime.willChange(self);
  if (delimiters !== undefined) state.delimiters = nonNull(runtime, delimiters).state;
  const token = findToken(runtime, state, state.position);
  state.position = token?.end ?? state.text.length;
  if (!token) throw noSuchElement(runtime);
  return runtime.string(state.text.slice(token.start, token.end));
}

export const stringTokenizer = utilClass<Tokenizer>(
  'public class StringTokenizer implements Enumeration<Object>',
  () => ({
    ...synonyms<Tokenizer>(
      ['', ', String delimiters', ', String delimiters, boolean returnsDelimiters'].map(
        (rest) => `StringTokenizer(String text${rest})`,
      ),
      (
        runtime,
        self,
        text: JavaString | null,
        given?: JavaString | null,
        returnsDelimiters: boolean = false,
      ) => {
        const delimiters = given === undefined ? ' \t\n\r\f' : nonNull(runtime, given).state;
        self.state = { text: nonNull(runtime, text).state, delimiters, returnsDelimiters, position: 0 };
      },
    ),
    ...synonyms<Tokenizer>(
      ['boolean hasMoreTokens()', 'boolean hasMoreElements()'],
      (runtime, { state }) => findToken(runtime, state, state.position) !== undefined,
    ),
    ...synonyms(
      ['String nextToken()', 'String nextToken(String delimiters)', 'Object nextElement()'],
      nextToken,
    ),
    'int countTokens()': (runtime, { state }) => {
      let count = 0;
      for (
        let token = findToken(runtime, state, state.position);
        token;
        token = findToken(runtime, state, token.end)
      )
        count++;
      return count;
    },
  }),
);
