// Whether a lambda can have a result, or can have none, told before its parameters have types (JLS 15.12.2.1).
import { isStatementExpression, type ExpressionOf, type StatementNode } from '../../syntax/tree';

export interface ResultShape {
  readonly mayBeVoid: boolean;
  mayHaveValue(): boolean;
}

/** `neverEnds` has to check the body, so it is asked at most once, and only of a block with no return. */
export function resultShape({ body }: ExpressionOf<'lambda'>, neverEnds: () => boolean): ResultShape {
  if (body.kind !== 'block') return { mayBeVoid: isStatementExpression(body), mayHaveValue: () => true };
  const returns = returnsIn(body);
  const returnsValue = returns.includes('value');
  let mayHaveValue = returns.length > 0 ? returnsValue : undefined;
  return { mayBeVoid: !returnsValue, mayHaveValue: () => (mayHaveValue ??= neverEnds()) };
}

function returnsIn(statement: StatementNode): ('value' | 'nothing')[] {
  if (statement.kind === 'return') return [statement.value ? 'value' : 'nothing'];
  return childrenOf(statement).flatMap(returnsIn);
}

function childrenOf(statement: StatementNode): StatementNode[] {
  switch (statement.kind) {
    case 'block':
      return statement.statements;
    case 'if':
      return [statement.whenTrue, statement.whenFalse ?? []].flat();
    case 'switch':
      return statement.cases.flatMap(({ statements }) => statements);
    case 'try':
      return [statement.body, statement.catches.map(({ body }) => body), statement.finallyBlock ?? []].flat();
    default:
      return 'body' in statement ? [statement.body] : [];
  }
}
