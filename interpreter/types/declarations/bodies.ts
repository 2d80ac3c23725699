// Checks the code of a class: its initialisers, constructors and methods. Writes the code that Java implies.
import {
  lastCharacterOf,
  type BlockNode,
  type MemberNode,
  type Range,
  type StatementNode,
} from '../../syntax/tree';
import { ownType, VOID } from '../algebra/basics';
import { checkConstructorCall } from '../calls/constructor-calls';
import { checkEnumConstant } from '../calls/creation';
import { checkInitializer } from '../expressions/arrays';
import { CONSTRUCTOR_NAME, type FieldSymbol, type LocalVariable, type MethodSymbol } from '../model';
import type { Scope } from '../names/scope';
import { checkBlock, checkStatements } from '../statements/statements';
import type { Body, Expression, Statement, Variable } from '../typed-tree';
import { impliedMethod, type SourceField, type SourceMethod } from './declare-members';
import type { SourceClass } from './source-class';

export function checkBodies(symbol: SourceClass): void {
  const initializers = { static: initializerOf(symbol, true), instance: initializerOf(symbol, false) };
  const fields = new Map<MemberNode, SourceField>(symbol.fields.map((field) => [field.node, field]));
  const methods = new Map([...symbol.constructors, ...symbol.methods].map((method) => [method.node, method]));
  // In source order, which is how anonymous classes are numbered.
  for (const node of symbol.node.members) {
    const field = fields.get(node);
    const method = node.kind === 'method' ? methods.get(node) : undefined;
    if (method) method.body = checkMethod(method, symbol);
    if (field) {
      const { statements, scope } = initializers[field.isStatic ? 'static' : 'instance'];
      statements.push(...initializeField(field, symbol, scope));
    }
    if (node.kind === 'initializer') {
      const { statements, scope } = initializers[node.isStatic ? 'static' : 'instance'];
      statements.push(scope.written(node.body, checkBlock(node.body, scope)));
    }
  }
  for (const method of [...symbol.constructors, ...symbol.methods]) {
    if (!method.node && !method.implicit) method.body ??= impliedBody(method, symbol);
  }
  if (initializers.static.statements.length > 0) symbol.staticInitializer = initializers.static.method;
  if (initializers.instance.statements.length > 0) symbol.instanceInitializer = initializers.instance.method;
}

function initializerOf(
  symbol: SourceClass,
  isStatic: boolean,
): { method: MethodSymbol; statements: Statement[]; scope: Scope } {
  const statements: Statement[] = [];
  const body = { parameters: [], statements };
  const method = impliedMethod(symbol, isStatic ? '<clinit>' : CONSTRUCTOR_NAME, {
    access: 'private',
    isStatic,
    body,
  });
  const code = { method, returnType: VOID, locals: symbol.locals, isInitializer: true };
  return { method, statements, scope: method.scope.child({ code, end: symbol.node.end }) };
}

function initializeField(field: SourceField, symbol: SourceClass, scope: Scope): Statement[] {
  const { node } = field;
  scope.resolved(node.name, { kind: 'field', symbol: field });
  const source = node.kind === 'enumConstant' ? node : node.value;
  if (!source) return [];
  const value =
    source.kind === 'enumConstant'
      ? checkEnumConstant(source, symbol, scope)
      : checkInitializer(source, field.type, scope);
  const isStep = !field.isStatic || field.constant === undefined;
  const span = isStep ? scope.span({ start: node.name.start, end: source.end }) : undefined;
  return [{ ...assignField(field, value, scope.line(node.name)), span }];
}

function ownField(field: FieldSymbol, line: number): Variable {
  const target: Expression = { kind: 'this', of: field.owner, type: ownType(field.owner), line };
  return { kind: 'field', field, target: field.isStatic ? undefined : target, type: field.type, line };
}

function assignField(field: FieldSymbol, value: Expression, line: number): Statement {
  return {
    kind: 'expression',
    expression: { kind: 'assign', target: ownField(field, line), value, type: field.type, line },
  };
}

function codeScope(method: SourceMethod, symbol: SourceClass, end: number): Scope {
  return method.scope.child({ code: { method, returnType: method.returnType, locals: symbol.locals }, end });
}

function checkMethod(method: SourceMethod, symbol: SourceClass): Body | undefined {
  const { node } = method;
  if (!node) return undefined;
  const scope = codeScope(method, symbol, node.end);
  scope.resolved(node.name, { kind: 'method', symbol: method });
  const parameters = (node.parameters ?? symbol.node.components).map(({ name, modifiers }, index) =>
    scope.declare(node.parameters ? name : { ...node.name, text: name.text }, method.parameters[index].type, {
      isFinal: modifiers.keywords.has('final'),
    }),
  );
  if (!node.body) return undefined;
  const statements =
    method.name === CONSTRUCTOR_NAME
      ? checkConstructorBody(node.body, symbol, scope)
      : checkStatements(node.body.statements, scope);
  if (!node.parameters)
    statements.push(...assignComponents(symbol, parameters, scope.line(lastCharacterOf(node))));
  return scope.written(node.body, { parameters, statements, span: scope.span(node.body) });
}

function checkConstructorBody(body: BlockNode, symbol: SourceClass, scope: Scope): Statement[] {
  const [first] = body.statements;
  if (first?.kind !== 'constructorCall')
    return [...impliedSuperCall(body, symbol, scope), ...checkStatements(body.statements, scope)];
  const call = checkConstructorCall(first, symbol, scope);
  const initialize: Statement[] = first.of === 'super' ? [{ kind: 'initializeFields' }] : [];
  return [call, ...initialize, ...checkStatements(body.statements.slice(1), scope)];
}

function impliedSuperCall(range: Range, symbol: SourceClass, scope: Scope): Statement[] {
  const initialize: Statement = { kind: 'initializeFields' };
  if (symbol.kind !== 'class') return [initialize];
  const place = { start: range.start, end: range.start + 1, anchor: range.anchor };
  const node: StatementNode = {
    kind: 'constructorCall',
    ...place,
    of: 'super',
    typeArguments: [],
    arguments: [],
    argumentList: place,
  };
  return [checkConstructorCall(node, symbol, scope, true), initialize];
}

function assignComponents(
  symbol: SourceClass,
  parameters: readonly LocalVariable[],
  line: number,
): Statement[] {
  return symbol.recordComponents.map((field, index) =>
    assignField(field, { kind: 'local', variable: parameters[index], type: field.type, line }, line),
  );
}

/** A default or canonical constructor, or a record's accessor. */
function impliedBody(method: SourceMethod, symbol: SourceClass): Body {
  const { line } = symbol.span;
  const component = symbol.fieldNamed(method.name);
  if (component)
    return { parameters: [], statements: [{ kind: 'return', value: ownField(component, line) }] };
  const parameters = method.parameters.map(({ name, type }) => ({ name, type }));
  const scope = codeScope(method, symbol, symbol.node.end);
  return {
    parameters,
    statements: [
      ...impliedSuperCall(symbol.node.name, symbol, scope),
      ...assignComponents(symbol, parameters, line),
    ],
  };
}
