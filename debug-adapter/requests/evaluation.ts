// Watch, hover and the Debug Console.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { expressionCompletionsAt, type Description } from '../../interpreter/editor/index';
import { evaluateForUser } from '../inspection/console-evaluation';
import { expressionScopeOf, JavaExpression } from '../inspection/java-expression';
import { scopeOfShown } from '../inspection/kernel-scopes';
import type { Handlers } from '../protocol/adapter';
import { describeRow } from '../protocol/variable-description';
import { frameAt } from '../run/frame-address';

const COMPLETION_TYPES: Record<Description['kind'], DebugProtocol.CompletionItemType> = {
  local: 'variable',
  field: 'field',
  method: 'method',
  class: 'class',
};

export const EVALUATION_REQUESTS = {
  async evaluate(adapter, { expression = '', frameId, context }: DebugProtocol.EvaluateArguments) {
    const { timeline, launch } = adapter.debuggee;
    const address = adapter.addressOf(frameId);
    const typed = new JavaExpression(launch.parser, expression.trim().replace(/;$/, ''));
    const { row, simulation, isFromCopy } = await evaluateForUser(timeline, typed, address);
    if (isFromCopy && context === 'repl') {
      adapter.client.say(
        'The run is unchanged: this has effects, so it ran on a copy. Set Value changes a variable.',
      );
    }
    const { value, type, variablesReference, indexedVariables } = describeRow(adapter, row, {
      simulation,
      address,
    });
    const presentationHint = isFromCopy ? { attributes: ['hasSideEffects'] } : undefined;
    return { result: value, type, variablesReference, indexedVariables, presentationHint };
  },

  completions(adapter, { text = '', column, line, frameId }: DebugProtocol.CompletionsArguments) {
    const { client, debuggee } = adapter;
    const { present, simulation } = debuggee.timeline;
    const names = scopeOfShown(simulation, frameAt(present, adapter.addressOf(frameId)));
    const linesBefore = text.split('\n').slice(0, line === undefined ? 0 : client.lineFrom(line) - 1);
    const offset = linesBefore.reduce((sum, { length }) => sum + length + 1, column - client.firstColumn);
    const typed = /[\w$]*$/.exec(text.slice(0, offset))?.[0] ?? '';
    const found = expressionCompletionsAt(
      debuggee.launch.parser,
      names.program,
      text,
      offset,
      expressionScopeOf(names),
    );
    const targets = found
      .filter(({ name }) => name.toLowerCase().startsWith(typed.toLowerCase()))
      .map(({ name, kind, signature }): DebugProtocol.CompletionItem => ({
        label: name,
        type: COMPLETION_TYPES[kind],
        detail: signature,
      }));
    return { targets };
  },
} satisfies Handlers;
