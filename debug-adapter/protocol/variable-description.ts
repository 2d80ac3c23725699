// A row of the tree of variables, as the protocol has it.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Row } from '../inspection/rows';
import { writableType } from '../inspection/set-variable';
import type { Adapter, Container } from './adapter';

/** `origin` is what the row was reached from. */
export function describeRow(
  adapter: Adapter,
  row: Row,
  origin: Omit<Container, 'children'>,
): DebugProtocol.Variable {
  const { name, text, type, path, slot, children } = row;
  return {
    name,
    value: text,
    type,
    evaluateName: path,
    variablesReference: children ? adapter.containers.add({ ...origin, children }) : 0,
    indexedVariables: children?.indexedCount || undefined,
    presentationHint: {
      kind: slot?.kind === 'property' ? 'virtual' : 'data',
      attributes: writableType(slot) ? [] : ['readOnly'],
    },
  };
}
