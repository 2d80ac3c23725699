// Turns a type as it was written into the type that it means.
import type { TypeNode, TypeParameterNode } from '../../syntax/tree';
import { arrayType, isObject, PRIMITIVES, UNKNOWN, VOID } from '../algebra/basics';
import { capture } from '../algebra/capture';
import { bindingsOf, substitute } from '../algebra/substitution';
import { isSubtype } from '../algebra/subtyping';
import { formatType } from '../format';
import type { ClassType, Type, TypeVariable } from '../model';
import { reportMissingClass } from './missing-names';
import {
  findTypeOrPackage,
  packageProblem,
  selectTypeOrPackage,
  type TypeOrPackage,
} from './qualified-names';
import type { Scope } from './scope';

type NamedTypeNode = TypeNode & { kind: 'named' };

export function resolveType(node: TypeNode, scope: Scope): Type {
  switch (node.kind) {
    case 'primitive':
      if (node.name !== 'void') return PRIMITIVES[node.name];
      return scope.error(node, 'void is only for a method that returns nothing.').type;
    case 'array': {
      const element = resolveType(node.element, scope);
      return element.kind === 'unknown' ? element : arrayType(element);
    }
    case 'wildcard': {
      const upperBound = node.upperBound && resolveTypeArgument(node.upperBound, scope);
      const lowerBound = node.lowerBound && resolveTypeArgument(node.lowerBound, scope);
      return {
        kind: 'wildcard',
        upperBound: upperBound && isObject(upperBound) ? undefined : upperBound,
        lowerBound,
      };
    }
    case 'named':
      return resolveNamedType(node, scope);
    case 'erroneous':
      return UNKNOWN;
  }
}

export function resolveReturnType(node: TypeNode, scope: Scope): Type {
  return node.kind === 'primitive' && node.name === 'void' ? VOID : resolveType(node, scope);
}

export function isVar(node: TypeNode): boolean {
  return node.kind === 'named' && node.name.text === 'var' && !node.qualifier;
}

function resolveNamedType(node: NamedTypeNode, scope: Scope): Type {
  if (isVar(node)) return scope.error(node, 'var is only for a single local variable with a value.').type;
  const meaning = resolveName(node, scope);
  if (meaning.kind === 'type') return meaning.type;
  const problem = packageProblem(meaning.name, scope);
  return (problem ? scope.error(node, problem) : reportMissingClass(meaning.first ?? node.name, scope)).type;
}

function resolveName(node: NamedTypeNode, scope: Scope): TypeOrPackage {
  const { name } = node;
  const qualifier = node.qualifier?.kind === 'named' ? resolveName(node.qualifier, scope) : undefined;
  scope.observer?.lookingUp?.(scope, name, qualifier);
  const meaning = qualifier ? selectTypeOrPackage(qualifier, name, scope) : findTypeOrPackage(name, scope);
  if (!meaning)
    return { kind: 'type', type: scope.error(name, `There is no nested class named ${name.text}.`).type };
  return meaning.kind === 'type'
    ? { kind: 'type', type: withTypeArguments(meaning.type, node, scope) }
    : meaning;
}

export function withTypeArguments(type: Type, node: NamedTypeNode, scope: Scope): Type {
  if (!node.typeArguments) return type;
  const typeArguments = node.typeArguments.map((argument) => resolveTypeArgument(argument, scope));
  if (type.kind === 'unknown') return type;
  const wanted = type.kind === 'class' ? type.symbol.typeParameters.length : 0;
  if (type.kind !== 'class' || wanted === 0)
    return scope.error(node, `${node.name.text} takes no type arguments.`).type;
  if (typeArguments.length !== wanted) {
    const problem = `${node.name.text} takes ${wanted} type argument${wanted === 1 ? '' : 's'}`;
    return scope.error(
      node,
      typeArguments.length === 0 ? `${problem}: <> works only after new.` : `${problem}.`,
    ).type;
  }
  const applied = { ...type, typeArguments };
  if (!scope.compilation.isSpeculating)
    scope.compilation.pendingChecks.push(() => checkBounds(applied, node, scope));
  return applied;
}

export function resolveTypeArgument(node: TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  if (type.kind !== 'primitive') return type;
  const box = scope.table.box(type.name);
  scope.error(node, `A type argument cannot be ${type.name}. Use ${box.symbol.name}.`);
  return UNKNOWN;
}

function checkBounds(type: ClassType, node: NamedTypeNode, scope: Scope): void {
  if (type.typeArguments.some(({ kind }) => kind === 'wildcard')) return;
  const bindings = bindingsOf(type);
  type.symbol.typeParameters.forEach(({ bounds }, index) => {
    const argument = type.typeArguments[index];
    const broken = bounds
      .map((bound) => substitute(bound, bindings))
      .find((bound) => !isSubtype(capture(argument), bound));
    if (broken)
      scope.error(
        node,
        `${type.symbol.name} needs a kind of ${formatType(broken)}, which ${formatType(argument)} is not.`,
      );
  });
}

/** Their bounds come later, since those may mention any of them. */
export function declareTypeParameters(nodes: readonly TypeParameterNode[], scope: Scope): TypeVariable[] {
  return nodes.map(({ name }) => {
    if (scope.types.has(name.text))
      scope.error(name, `There is already a type parameter named ${name.text}.`);
    const variable: TypeVariable = { kind: 'variable', name: name.text, bounds: [scope.table.object] };
    scope.types.set(name.text, variable);
    return variable;
  });
}

export function resolveBounds(
  nodes: readonly TypeParameterNode[],
  variables: readonly TypeVariable[],
  scope: Scope,
): void {
  nodes.forEach((node, index) => {
    const variable = variables[index];
    const leadsBack = (type: Type): boolean =>
      type === variable || (type.kind === 'variable' && type.bounds.some(leadsBack));
    const bounds = node.bounds.map((bound) => resolveTypeArgument(bound, scope));
    const secondClass = bounds.findIndex(
      (bound, position) => position > 0 && bound.kind === 'class' && bound.symbol.kind !== 'interface',
    );
    if (secondClass >= 0) scope.error(node.bounds[secondClass], 'Only interfaces can come after the &.');
    if (bounds.some(leadsBack)) scope.error(node.name, `${variable.name} cannot extend itself.`);
    else if (bounds.length > 0) Object.assign(variable, { bounds });
  });
}
