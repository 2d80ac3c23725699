// `break`, `continue`, `yield` and `return`: what each one leaves, and whether it may (JLS 14.15 to 14.21).
import type { StatementOf } from '../../syntax/tree';
import { prepare } from '../expressions/expressions';
import { assignOperand, discard } from '../expressions/operands';
import { formatType, methodName } from '../format';
import { ERRONEOUS, type JumpTarget, type Scope } from '../names/scope';
import type { Statement } from '../typed-tree';
import { block } from './lowering';

/** Innermost first, within the current method or lambda. */
function jumpTargets(scope: Scope): JumpTarget[] {
  return scope.levels().flatMap(({ level, code }) => (code === scope.code && level.jump) || []);
}

function refuse(
  node: StatementOf<'break' | 'continue' | 'yield' | 'return'>,
  message: string,
  scope: Scope,
): Statement {
  scope.error(node, message);
  return block([]);
}

export function checkJump(node: StatementOf<'break' | 'continue'>, scope: Scope): Statement {
  const { kind } = node;
  const name = node.label?.text;
  const span = scope.span(node);
  for (const target of jumpTargets(scope)) {
    if (target.kind === 'switchExpression')
      return refuse(node, `${kind} cannot leave a switch expression.`, scope);
    if (target.kind !== 'labeled') {
      if (name === undefined && (kind === 'break' || target.kind === 'loop'))
        return { kind, label: target.label, span };
    } else if (target.name === name) {
      const label = kind === 'break' ? target.label : target.loopLabel;
      return label ? { kind, label, span } : refuse(node, `${name} is not the label of a loop.`, scope);
    }
  }
  if (name !== undefined) return refuse(node, `There is no enclosing statement labelled ${name}.`, scope);
  return refuse(node, `${kind} must be inside a loop${kind === 'break' ? ' or a switch' : ''}.`, scope);
}

export function checkYield(node: StatementOf<'yield'>, scope: Scope): Statement {
  const target = jumpTargets(scope).find((each) => each.kind === 'switchExpression');
  if (!target) return refuse(node, 'yield must be inside a switch expression.', scope);
  const statement = { kind: 'yield' as const, label: target.label, value: ERRONEOUS, span: scope.span(node) };
  target.results.push({ operand: prepare(node.value, scope), statement });
  return statement;
}

export function checkReturn(node: StatementOf<'return'>, scope: Scope): Statement {
  const { code } = scope;
  if (!code || (code.isInitializer && !code.results))
    return refuse(node, 'return must be inside a method.', scope);
  if (jumpTargets(scope).some(({ kind }) => kind === 'switchExpression'))
    return refuse(node, 'return cannot leave a switch expression.', scope);
  const { returnType, results } = code;
  const name = results ? 'This lambda' : methodName(code.method);
  const span = scope.span(node);
  if (!node.value) {
    if (returnType.kind !== 'void' && returnType.kind !== 'unknown')
      scope.error(node, `${name} must return ${formatType(returnType)}, so return needs a value.`);
    return { kind: 'return', span };
  }
  const operand = prepare(node.value, scope);
  if (returnType.kind === 'void') {
    scope.error(node.value, `${name} returns nothing, so return cannot have a value.`);
    return { kind: 'return', value: discard([operand], scope), span };
  }
  const statement = {
    kind: 'return' as const,
    value: results ? ERRONEOUS : assignOperand(operand, returnType, scope, ' as the result'),
    span,
  };
  results?.push({ operand, statement });
  return statement;
}
