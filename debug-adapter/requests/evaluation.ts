// Watch, hover and the Debug Console.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { evaluateForUser } from '../inspection/console-evaluation';
import { JavaExpression } from '../inspection/java-expression';
import type { Handlers } from '../protocol/adapter';
import { describeRow } from '../protocol/variable-description';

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
} satisfies Handlers;
