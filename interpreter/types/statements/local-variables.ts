// Declarations of local variables (JLS 14.4).
import type { StatementOf, VariableNode } from '../../syntax/tree';
import { UNKNOWN } from '../algebra/basics';
import { projected } from '../algebra/capture';
import { checkVariableModifiers } from '../declarations/modifiers';
import { checkInitializer } from '../expressions/arrays';
import { constantOfVariable } from '../expressions/constant-variables';
import { checkExpression, requireValue } from '../expressions/expressions';
import type { Type } from '../model';
import type { Local, Scope } from '../names/scope';
import { isVar, resolveType } from '../names/written-types';
import type { Statement } from '../typed-tree';
import { block } from './lowering';

type Declaration = Statement & { kind: 'declare'; variable: Local };

export function checkLocalVariables(node: StatementOf<'variables'>, scope: Scope): Statement {
  let steppedLine = 0;
  const declarations = node.variables.map((variable, index): Statement => {
    if (index > 0 && isVar(variable.type)) scope.error(variable.name, 'var declares one variable at a time.');
    const declaration = checkLocalVariable(variable, scope);
    const span =
      variable.value &&
      scope.span({ start: index === 0 ? node.start : variable.name.start, end: variable.value.end });
    if (!span || span.line === steppedLine) return declaration;
    steppedLine = span.line;
    return { ...declaration, span };
  });
  return declarations.length === 1 ? declarations[0] : block(declarations);
}

export function checkLocalVariable(
  node: VariableNode,
  scope: Scope,
  isFinal = node.modifiers.keywords.has('final'),
): Declaration {
  checkVariableModifiers(node, scope);
  const inferred =
    isVar(node.type) && node.value && requireValue(checkExpression(node.value, scope), node.value, scope);
  const type = isVar(node.type)
    ? inferredType(inferred ? inferred.type : undefined, node, scope)
    : resolveType(node.type, scope);
  const variable = scope.declare(node.name, type, { isFinal, isBlank: !node.value });
  const value = inferred || (node.value && checkInitializer(node.value, type, scope));
  if (isFinal && value) variable.constant = constantOfVariable(value, type);
  return { kind: 'declare', variable, value };
}

function inferredType(type: Type | undefined, { name }: VariableNode, scope: Scope): Type {
  if (type && type.kind !== 'null') return projected(type);
  scope.error(name, `var cannot tell the type of ${name.text} from ${type ? 'null' : 'no value'}.`);
  return UNKNOWN;
}
