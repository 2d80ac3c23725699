// Whether a lambda can have a result, or can have none, told from its syntax before its body is checked
// (JLS 15.12.2.1). Flow analysis later finds a body that can run off its end without a value.
import {
  isStatementExpression,
  withoutParentheses,
  type ExpressionOf,
  type StatementNode,
} from '../../syntax/tree';

export function resultShape({ body }: ExpressionOf<'lambda'>): { mayBeVoid: boolean; mayHaveValue: boolean } {
  if (body.kind !== 'block') return { mayBeVoid: isStatementExpression(body), mayHaveValue: true };
  const returns = flatten(body).filter((statement) => statement.kind === 'return');
  const returnsValue = returns.some(({ value }) => value);
  return {
    mayBeVoid: !returnsValue,
    mayHaveValue: returnsValue || (returns.length === 0 && neverEnds(body)),
  };
}

function neverEnds(statement: StatementNode | undefined): boolean {
  switch (statement?.kind) {
    case 'throw':
      return true;
    case 'block':
      return neverEnds(statement.statements.at(-1));
    case 'if':
      return neverEnds(statement.whenTrue) && neverEnds(statement.whenFalse);
    case 'try':
      return (
        [statement, ...statement.catches].every(({ body }) => neverEnds(body)) ||
        neverEnds(statement.finallyBlock)
      );
    case 'synchronized':
      return neverEnds(statement.body);
    case 'labeled': {
      const isExit = (inner: StatementNode): boolean =>
        inner.kind === 'break' && inner.label?.text === statement.label.text;
      return neverEnds(statement.body) && !flatten(statement).some(isExit);
    }
    case 'switch': {
      const { cases } = statement;
      const exits = cases.filter(({ isArrow }, index) => isArrow || index === cases.length - 1);
      return (
        cases.some(({ isDefault }) => isDefault) &&
        exits.every(({ statements }) => neverEnds(statements.at(-1))) &&
        !hasOwnBreak(statement)
      );
    }
    case 'while':
    case 'do':
    case 'for': {
      const condition = statement.condition && withoutParentheses(statement.condition);
      const isEndless = !condition || (condition.kind === 'literal' && condition.value === true);
      return (isEndless || (statement.kind === 'do' && neverEnds(statement.body))) && !hasOwnBreak(statement);
    }
    default:
      return false;
  }
}

const BREAKABLE = ['while', 'do', 'for', 'forEach', 'switch'];

function hasOwnBreak(statement: StatementNode): boolean {
  return childrenOf(statement).some((child) =>
    child.kind === 'break' ? !child.label : !BREAKABLE.includes(child.kind) && hasOwnBreak(child),
  );
}

function flatten(statement: StatementNode): StatementNode[] {
  return [statement, ...childrenOf(statement).flatMap(flatten)];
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
