// Mends the two places where the grammar groups operators differently from Java: it reads `(a) - b` as a
// cast of `-b`, and `-x++` as `(-x)++`. Nodes are rebuilt bottom-up, so a mended operand regroups its parent.
import type { ExpressionNode, ExpressionOf, TypeNode } from './tree';

const LOOSEST_FIRST = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  LOOSEST_FIRST.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level])),
);

function bindsTighter(first: string, second: string): boolean {
  return (PRECEDENCE.get(first) ?? 0) > (PRECEDENCE.get(second) ?? 0);
}

export function binary(
  token: { operator: string; anchor?: number },
  left: ExpressionNode,
  right: ExpressionNode,
): ExpressionNode {
  const { operator, anchor } = token;
  if (left.kind === 'binary' && bindsTighter(operator, left.operator)) {
    return binary(left, left.left, binary(token, left.right, right));
  }
  if (right.kind === 'binary' && !bindsTighter(right.operator, operator)) {
    return binary(right, binary(token, left, right.left), right.right);
  }
  return { kind: 'binary', start: left.start, end: right.end, anchor, operator, left, right };
}

export function prefix(node: ExpressionOf<'unary' | 'cast'>): ExpressionNode {
  const { operand } = node;
  if (operand.kind === 'binary') {
    return binary(operand, prefix({ ...node, end: operand.left.end, operand: operand.left }), operand.right);
  }
  if (node.kind !== 'cast' || operand.kind !== 'unary' || !'+-'.includes(operand.operator)) return node;
  const inner = asName(node.types[0]);
  if (!inner) return node;
  const left: ExpressionNode = { kind: 'parenthesized', start: node.start, end: inner.end + 1, inner };
  return binary({ operator: operand.operator, anchor: operand.start }, left, operand.operand);
}

export function postfix(node: ExpressionOf<'increment'>): ExpressionNode {
  const { operand, end } = node;
  const applyTo = (inner: ExpressionNode): ExpressionNode =>
    postfix({ ...node, start: inner.start, operand: inner });
  if (operand.kind === 'binary') return { ...operand, end, right: applyTo(operand.right) };
  if (operand.kind !== 'unary' && operand.kind !== 'cast') return node;
  return { ...operand, end, operand: applyTo(operand.operand) };
}

function asName(type: TypeNode): ExpressionNode | undefined {
  if (type.kind !== 'named' || type.typeArguments) return undefined;
  const { start, end, name } = type;
  if (!type.qualifier) return { kind: 'name', start, end, name };
  const target = asName(type.qualifier);
  return target && { kind: 'select', start, end, target, name };
}
