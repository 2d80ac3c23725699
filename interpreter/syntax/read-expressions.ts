// Reads expressions from the grammar's tree.
import type { ConcreteNode } from './concrete-tree';
import { readLiteral } from './literals';
import { binary, postfix, prefix } from './precedence';
import { readAnonymousClass } from './read-declarations';
import { readBlock, readSwitch } from './read-statements';
import { arrayOf, readIntersection, readParameters, readType, readTypes, withDimensions } from './read-types';
import type { CallParts, ExpressionNode, ExpressionOf } from './tree';

export function readExpression(node: ConcreteNode): ExpressionNode {
  const { start, end } = node;
  const read = (role: string): ExpressionNode => readExpression(node.field(role));
  const at = (token: string): number | undefined => node.child(token)?.start;
  switch (node.kind) {
    case 'identifier':
    case 'type_identifier': {
      const { name } = node;
      // Masked, as the resource of a try.
      if (name.text === 'this') return { kind: 'this', start, end };
      return start === end ? { kind: 'erroneous', start, end } : { kind: 'name', start, end, name };
    }
    case 'this':
    case 'super':
      return { kind: node.kind, start, end };
    case 'parenthesized_expression':
      return { kind: 'parenthesized', start, end, inner: readExpression(node.part(0)) };
    case 'scoped_type_identifier':
      return { kind: 'select', start, end, target: readExpression(node.part(0)), name: node.part(-1).name };
    case 'field_access': {
      const field = node.field('field');
      if (field.text === '') return readTarget(node);
      if (field.kind === 'this')
        return { kind: 'this', start, end, qualifier: readType(node.field('object')) };
      return { kind: 'select', start, end, anchor: at('.'), target: readTarget(node), name: field.name };
    }
    case 'method_invocation':
      return {
        kind: 'call',
        start,
        end,
        anchor: node.field('arguments').start,
        target: node.optionalField('object') && readTarget(node),
        name: { ...node.field('name').name, anchor: at('.') },
        ...readCallParts(node),
      };
    case 'object_creation_expression':
      return readCreation(node);
    case 'array_creation_expression':
      return readArrayCreation(node);
    case 'array_initializer':
      return { kind: 'arrayInitializer', start, end, elements: node.parts.map(readExpression) };
    case 'array_access':
      return { kind: 'index', start, end, anchor: at('['), array: read('array'), index: read('index') };
    case 'class_literal':
      return { kind: 'classLiteral', start, end, type: readType(node.part(0)) };
    case 'unary_expression':
      return prefix({
        kind: 'unary',
        start,
        end,
        operator: node.field('operator').kind,
        operand: read('operand'),
      });
    case 'update_expression':
      return readIncrement(node);
    case 'binary_expression': {
      const { kind: operator, start: anchor } = node.field('operator');
      return binary({ operator, anchor }, read('left'), read('right'));
    }
    case 'assignment_expression': {
      const { kind, start: anchor } = node.field('operator');
      const operator = kind.slice(0, -1);
      return { kind: 'assign', start, end, anchor, operator, target: read('left'), value: read('right') };
    }
    case 'ternary_expression': {
      const [condition, whenTrue, whenFalse] = ['condition', 'consequence', 'alternative'].map(read);
      return { kind: 'conditional', start, end, anchor: at('?'), condition, whenTrue, whenFalse };
    }
    case 'cast_expression':
      return prefix({
        kind: 'cast',
        start,
        end,
        types: node.fields('type').flatMap(readIntersection),
        operand: read('value'),
      });
    case 'instanceof_expression': {
      const type = readType(node.field('right'));
      const binding = node.optionalField('name')?.name;
      return {
        kind: 'instanceOf',
        start,
        end,
        anchor: at('instanceof'),
        operand: read('left'),
        type,
        binding,
      };
    }
    case 'lambda_expression':
      return readLambda(node);
    case 'method_reference':
      return readMethodReference(node);
    case 'switch_expression':
      return readSwitch(node);
    default: {
      const literal = readLiteral(node.kind, node.text);
      if (!literal) return { kind: 'erroneous', start, end };
      return { kind: 'literal', start, end, type: literal.type, value: literal.value };
    }
  }
}

export function readCallParts(node: ConcreteNode): CallParts {
  const list = node.field('arguments');
  return {
    typeArguments: readTypes(node.optionalField('type_arguments')),
    arguments: list.parts.map(readExpression),
    argumentList: list.range,
  };
}

/** What stands before the last dot, which may be `Outer.super`. */
function readTarget(node: ConcreteNode): ExpressionNode {
  const object = node.field('object');
  const keyword = node.child('super');
  if (!keyword || keyword === object) return readExpression(object);
  return { kind: 'super', start: node.start, end: keyword.end, qualifier: readType(object) };
}

function readCreation(node: ConcreteNode): ExpressionNode {
  const body = node.child('class_body');
  return {
    kind: 'new',
    ...node.range,
    anchor: node.child('new')?.start,
    outer: node.child('.') && readExpression(node.part(0)),
    type: readType(node.field('type')),
    body: body && readAnonymousClass(body),
    ...readCallParts(node),
  };
}

function readArrayCreation(node: ConcreteNode): ExpressionNode {
  const sized = node.children.filter((child) => child.kind === 'dimensions_expr');
  const unsized = node.child('dimensions');
  const element = sized.reduce(arrayOf, readType(node.field('type')));
  const initializer = node.optionalField('value');
  return {
    kind: 'newArray',
    ...node.range,
    type: unsized ? withDimensions(element, unsized) : element,
    dimensions: sized.map((dimension) => readExpression(dimension.part(-1))),
    initializer: initializer && readExpression(initializer),
  };
}

function readIncrement(node: ConcreteNode): ExpressionNode {
  const increment: ExpressionOf<'increment'> = {
    kind: 'increment',
    ...node.range,
    operator: node.child('++') ? '+' : '-',
    isPrefix: !node.children[0].isNamed,
    operand: readExpression(node.part(0)),
  };
  return increment.isPrefix ? increment : postfix(increment);
}

function readLambda(node: ConcreteNode): ExpressionNode {
  const list = node.field('parameters');
  const body = node.field('body');
  return {
    kind: 'lambda',
    ...node.range,
    anchor: node.child('->')?.start,
    parameters:
      list.kind === 'formal_parameters'
        ? readParameters(list).map(({ name, type }) =>
            type.kind === 'named' && type.name.text === 'var' ? { name } : { name, type },
          )
        : (list.kind === 'inferred_parameters' ? list.parts : [list]).map(({ name }) => ({ name })),
    body: body.kind === 'block' ? readBlock(body) : readExpression(body),
  };
}

function readMethodReference(node: ConcreteNode): ExpressionNode {
  const target = node.part(0);
  const isSuper = target.kind === 'scoped_type_identifier' && target.part(-1).text === 'super';
  const isType =
    target.kind.endsWith('_type') ||
    (node.child('new') !== undefined && /identifier$|^field_access$/.test(target.kind));
  return {
    kind: 'methodReference',
    ...node.range,
    target: isType
      ? { kind: 'type', type: readType(target) }
      : isSuper
        ? { kind: 'super', ...target.range, qualifier: readType(target.part(0)) }
        : readExpression(target),
    name: node.children[node.children.length - 1].name,
  };
}
