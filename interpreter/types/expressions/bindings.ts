// Where the variables of `instanceof` patterns are in scope (JLS 6.3.1).
import type { Range } from '../../syntax/tree';
import type { Local, Scope } from '../names/scope';
import type { Expression } from '../typed-tree';

/** The variables that are bound when a condition comes out as `outcome`. */
export function variablesBoundBy(condition: Expression | undefined, outcome: boolean): Local[] {
  switch (condition?.kind) {
    case 'instanceOf':
      return outcome && condition.binding ? [condition.binding] : [];
    case 'unary':
      return variablesBoundBy(condition.operand, !outcome);
    case 'logical':
      if (outcome !== (condition.operator === '&&')) return [];
      return [...variablesBoundBy(condition.left, outcome), ...variablesBoundBy(condition.right, outcome)];
    default:
      return [];
  }
}

/** Puts those variables in `scope`, for the rest of it. */
export function introduceBindings(condition: Expression | undefined, outcome: boolean, scope: Scope): void {
  for (const binding of variablesBoundBy(condition, outcome)) {
    scope.variables.set(binding.name, binding);
    const { endLine, endColumn } = scope.span({ start: scope.end, end: scope.end });
    binding.scope &&= { ...binding.scope, endLine, endColumn };
  }
}

/** A scope for the code in `range`, which runs only if the condition came out as `outcome`. */
export function withBindings(
  condition: Expression | undefined,
  outcome: boolean,
  range: Range,
  scope: Scope,
): Scope {
  const inner = scope.child({ end: range.end });
  introduceBindings(condition, outcome, inner);
  return inner;
}
