// Reads types, modifiers and variable declarations from the grammar's tree.
import type { PrimitiveName } from '../types/model';
import type { ConcreteNode } from './concrete-tree';
import { readExpression } from './read-expressions';
import type { Modifiers, TypeNode, TypeParameterNode, VariableNode } from './tree';

export const NO_MODIFIERS: Modifiers = { keywords: new Set(), annotations: [] };

export function readType(node: ConcreteNode): TypeNode {
  const { start, end } = node;
  switch (node.kind) {
    case 'void_type':
    case 'integral_type':
    case 'floating_point_type':
    case 'boolean_type':
      return { kind: 'primitive', start, end, name: node.text as PrimitiveName | 'void' };
    case 'identifier':
    case 'type_identifier':
      return { kind: 'named', start, end, name: node.name };
    case 'field_access':
    case 'scoped_identifier':
    case 'scoped_type_identifier':
      return { kind: 'named', start, end, qualifier: readType(node.part(0)), name: node.part(-1).name };
    case 'generic_type': {
      const base = readType(node.part(0));
      return base.kind === 'named' ? { ...base, end, typeArguments: readTypes(node.part(1)) } : base;
    }
    case 'array_type':
      return { ...withDimensions(readType(node.field('element')), node.field('dimensions')), end };
    case 'annotated_type':
      return readType(node.part(-1));
    case 'wildcard':
      if (node.child('extends')) return { kind: 'wildcard', start, end, upperBound: readType(node.part(-1)) };
      if (node.child('super')) return { kind: 'wildcard', start, end, lowerBound: readType(node.part(-1)) };
      return { kind: 'wildcard', start, end };
    default:
      return { kind: 'erroneous', start, end };
  }
}

/** The type of a cast, which is several if an `&` has been masked as a dot. */
export function readIntersection(node: ConcreteNode): TypeNode[] {
  const type = readType(node);
  const scoped = node.kind === 'generic_type' ? node.part(0) : node;
  if (type.kind !== 'named' || scoped.kind !== 'scoped_type_identifier') return [type];
  const earlier = readIntersection(scoped.part(0));
  const qualifier = scoped.child('.')?.text === '&' ? undefined : earlier.pop();
  return [...earlier, { ...type, start: (qualifier ?? type.name).start, qualifier }];
}

export function readTypes(list: ConcreteNode | undefined): TypeNode[] {
  return (list?.child('type_list') ?? list)?.parts.map(readType) ?? [];
}

export function arrayOf(element: TypeNode): TypeNode {
  return { kind: 'array', start: element.start, end: element.end, element };
}

export function withDimensions(element: TypeNode, dimensions: ConcreteNode): TypeNode {
  return dimensions.children.filter((child) => child.kind === '[').reduce(arrayOf, element);
}

export function readModifiers(declaration: ConcreteNode): Modifiers {
  const modifiers = declaration.child('modifiers');
  if (!modifiers) return NO_MODIFIERS;
  return {
    keywords: new Set(modifiers.children.filter((child) => !child.isNamed).map((child) => child.kind)),
    annotations: modifiers.parts.map((annotation) => readType(annotation.field('name'))),
  };
}

export function readTypeParameters(declaration: ConcreteNode): TypeParameterNode[] {
  return declaration.field('type_parameters').parts.map((parameter) => ({
    name: (parameter.child('type_identifier') ?? parameter).name,
    bounds: readTypes(parameter.child('type_bound')),
  }));
}

export function readVariable(declaration: ConcreteNode, declarator = declaration): VariableNode {
  const value = declarator.child('=') && declarator.field('value');
  return {
    modifiers: readModifiers(declaration),
    type: withDimensions(readType(declaration.field('type')), declarator.field('dimensions')),
    name: declarator.field('name').name,
    value: value && readExpression(value),
  };
}

export function readVariables(declaration: ConcreteNode): VariableNode[] {
  return declaration.fields('declarator').map((declarator) => readVariable(declaration, declarator));
}

export function readParameters(list: ConcreteNode): VariableNode[] {
  return list.parts
    .filter((parameter) => parameter.kind !== 'receiver_parameter')
    .map((parameter) => {
      if (parameter.kind !== 'spread_parameter') return readVariable(parameter);
      const element = readType(parameter.part(parameter.child('modifiers') ? 1 : 0));
      return { ...readVariable(parameter, parameter.part(-1)), type: arrayOf(element), isVarargs: true };
    });
}
