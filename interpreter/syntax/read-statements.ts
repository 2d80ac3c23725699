// Reads statements from the grammar's tree.
import type { ConcreteNode } from './concrete-tree';
import { isClassDeclaration, readClass } from './read-declarations';
import { readCallParts, readExpression } from './read-expressions';
import { readModifiers, readTypes, readVariable, readVariables } from './read-types';
import type { BlockNode, CaseNode, CatchNode, ExpressionNode, StatementNode, StatementOf } from './tree';

export function readBlock(node: ConcreteNode): BlockNode {
  return { kind: 'block', start: node.start, end: node.end, statements: readStatements(node.children) };
}

function readStatements(nodes: readonly ConcreteNode[]): StatementNode[] {
  return nodes.filter((node) => node.isNamed || node.kind === ';').map(readStatement);
}

function readStatement(node: ConcreteNode): StatementNode {
  const { start, end } = node;
  const statement = (role: string): StatementNode => readStatement(node.field(role));
  const part = (index: number): ExpressionNode => readExpression(node.part(index));
  const condition = (): ExpressionNode => readExpression(node.field('condition'));
  switch (node.kind) {
    case 'block':
      return readBlock(node);
    case 'expression_statement': {
      const expression = part(0);
      // A switch statement with a stray semicolon after it.
      return expression.kind === 'switch' ? expression : { kind: 'expression', start, end, expression };
    }
    case 'local_variable_declaration':
      return { kind: 'variables', start, end, variables: readVariables(node) };
    case 'if_statement': {
      const whenFalse = node.optionalField('alternative') && statement('alternative');
      return {
        kind: 'if',
        start,
        end,
        condition: condition(),
        whenTrue: statement('consequence'),
        whenFalse,
      };
    }
    case 'while_statement':
      return { kind: 'while', start, end, condition: condition(), body: statement('body') };
    case 'do_statement':
      return { kind: 'do', start, end, condition: condition(), body: statement('body') };
    case 'for_statement':
      return {
        kind: 'for',
        start,
        end,
        initializers: node.fields('init').map(readInitializer),
        condition: node.optionalField('condition') && condition(),
        updates: node.fields('update').map(readExpression),
        body: statement('body'),
      };
    case 'enhanced_for_statement': {
      const source = readExpression(node.field('value'));
      return { kind: 'forEach', start, end, variable: readVariable(node), source, body: statement('body') };
    }
    case 'labeled_statement': {
      const body = readStatement(node.children[node.children.length - 1]);
      return { kind: 'labeled', start, end, label: node.part(0).name, body };
    }
    case 'switch_expression':
      return readSwitch(node);
    case 'break_statement':
      return { kind: 'break', start, end, label: node.child('identifier')?.name };
    case 'continue_statement':
      return { kind: 'continue', start, end, label: node.child('identifier')?.name };
    case 'return_statement':
      return { kind: 'return', start, end, value: node.parts.map(readExpression)[0] };
    case 'yield_statement':
      return { kind: 'yield', start, end, value: part(0) };
    case 'throw_statement':
      return { kind: 'throw', start, end, exception: part(0) };
    case 'assert_statement':
      return { kind: 'assert', start, end, condition: part(0), detail: node.child(':') && part(1) };
    case 'synchronized_statement':
      return { kind: 'synchronized', start, end, monitor: part(0), body: readBlock(node.field('body')) };
    case 'try_statement':
    case 'try_with_resources_statement':
      return readTry(node);
    case 'explicit_constructor_invocation':
      return {
        kind: 'constructorCall',
        start,
        end,
        anchor: node.field('arguments').start,
        of: node.field('constructor').kind === 'this' ? 'this' : 'super',
        outer: node.optionalField('object') && readExpression(node.field('object')),
        ...readCallParts(node),
      };
    default:
      if (isClassDeclaration(node)) return { kind: 'class', start, end, declaration: readClass(node) };
      return { kind: 'empty', start, end };
  }
}

function readInitializer(node: ConcreteNode): StatementNode {
  if (node.kind === 'local_variable_declaration') return readStatement(node);
  return { kind: 'expression', ...node.range, expression: readExpression(node) };
}

export function readSwitch(node: ConcreteNode): StatementOf<'switch'> {
  return {
    kind: 'switch',
    ...node.range,
    selector: readExpression(node.field('condition')),
    cases: node.field('body').parts.map(readCase),
  };
}

function readCase(node: ConcreteNode): CaseNode {
  const labels = node.children.filter((child) => child.kind === 'switch_label');
  const isArrow = node.kind === 'switch_rule';
  const body = node.children.filter((child) => child.kind !== 'switch_label');
  const last = node.part(-1);
  return {
    ...node.range,
    labels: labels.flatMap((label) => label.parts.map(readExpression)),
    isDefault: labels.some((label) => label.child('default')),
    isArrow,
    statements:
      isArrow && last.kind === 'expression_statement'
        ? [{ kind: 'expression', ...last.range, expression: readExpression(last.part(0)) }]
        : readStatements(body),
  };
}

function readTry(node: ConcreteNode): StatementNode {
  const finallyClause = node.child('finally_clause');
  return {
    kind: 'try',
    ...node.range,
    resources: node
      .field('resources')
      .parts.map((resource) =>
        resource.child('=') ? readVariable(resource) : readExpression(resource.part(0)),
      ),
    body: readBlock(node.field('body')),
    catches: node.children.filter((child) => child.kind === 'catch_clause').map(readCatch),
    finallyBlock: finallyClause && readBlock(finallyClause.part(0)),
  };
}

function readCatch(node: ConcreteNode): CatchNode {
  const parameter = node.part(0);
  return {
    ...node.range,
    modifiers: readModifiers(parameter),
    types: readTypes(parameter.child('catch_type')),
    name: parameter.field('name').name,
    body: readBlock(node.field('body')),
  };
}
