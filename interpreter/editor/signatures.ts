// The overloads of the call whose parentheses a position is in.
import type { CallSite } from '../types/compilation';
import { formatParameters } from '../types/format';
import { Cursor, type EditedProject, type Position } from './analysis';
import { describe, type Description } from './descriptions';

export interface SignatureHelp {
  /** Each of `parameters` is a piece of its `signature`. */
  readonly signatures: readonly (Description & { readonly parameters: readonly string[] })[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

export function signaturesAt(project: EditedProject, position: Position): SignatureHelp | undefined {
  const cursor = new Cursor(project, position);
  const { offset, text } = cursor;
  // An argument that has not been begun gets a stand-in, so that the call parses.
  const isUnbegun =
    /[(,]$/.test(text.slice(0, offset).trimEnd()) && /^[ \t]*([),;\n]|$)/.test(text.slice(offset));
  let innermost: CallSite | undefined;
  cursor.observe(
    {
      calling(scope, call) {
        const { start, end } = call.argumentList;
        const isUnclosed = end === offset && text[end - 1] !== ')';
        const isInside = text[start] === '(' && start < offset && (offset < end || isUnclosed);
        if (isInside && cursor.isInFileOf(scope) && start >= (innermost?.argumentList.start ?? 0))
          innermost = call;
      },
    },
    isUnbegun ? '$argument' : '',
  );
  return innermost && helpFor(innermost, cursor);
}

function helpFor(
  { candidates, chosen, receiver, arguments: written }: CallSite,
  { text, offset }: Cursor,
): SignatureHelp {
  const index = written.filter(({ end }) => end <= offset && text.slice(end, offset).includes(',')).length;
  const mayFit = candidates.findIndex(({ parameters, isVarargs }) => isVarargs || parameters.length > index);
  const activeSignature = Math.max(chosen ? candidates.indexOf(chosen) : mayFit, 0);
  const active = candidates.at(activeSignature);
  return {
    signatures: candidates.map((symbol) => ({
      ...describe({ kind: 'method', symbol, receiver }),
      parameters: formatParameters(symbol, receiver),
    })),
    activeSignature,
    activeParameter: active?.isVarargs ? Math.min(index, active.parameters.length - 1) : index,
  };
}
