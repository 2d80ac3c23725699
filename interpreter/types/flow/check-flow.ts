// Runs the flow analyses over a class whose code has been checked without errors.
import { lastCharacterOf } from '../../syntax/tree';
import { VOID } from '../algebra/basics';
import type { SourceMethod } from '../declarations/declare-members';
import type { SourceClass } from '../declarations/source-class';
import { CONSTRUCTOR_NAME, type FieldSymbol, type MethodSymbol, type Type } from '../model';
import type { Scope } from '../names/scope';
import type { Body, Statement } from '../typed-tree';
import { AssignmentFlow } from './assignment';
import { descendantsOf } from './children';
import { ExceptionFlow } from './exceptions';
import { Reachability } from './reachability';

export function checkFlow(symbol: SourceClass): void {
  checkInitializers(symbol);
  for (const method of [...symbol.constructors, ...symbol.methods]) {
    const { body } = method;
    if (!body) continue;
    const scope = scopeOf(method, symbol);
    checkReachability(body, method.returnType, scope);
    if (method.name === CONSTRUCTOR_NAME) checkConstructor(method, body, symbol, scope);
    else new AssignmentFlow(scope, []).run(body.statements);
    new ExceptionFlow(scope).check(
      body.statements,
      method.thrownTypes,
      'Catch it, or declare it with throws.',
    );
  }
}

/** After `checkFlow` of every class, since a class declared in a method can assign to the method's locals. */
export function checkCaptures({ locals, scope }: SourceClass): void {
  for (const { name, isReassigned, capturedAt = [] } of locals) {
    for (const range of isReassigned ? capturedAt : []) {
      scope.error(range, `${name} is assigned more than once, so a lambda or an inner class cannot use it.`);
    }
  }
}

function scopeOf(method: MethodSymbol, { scope, locals }: SourceClass): Scope {
  return scope.child({ code: { method, returnType: method.returnType, locals } });
}

function blankFinalFields(symbol: SourceClass, isStatic: boolean): FieldSymbol[] {
  return symbol.fields.filter(
    (field) =>
      field.isFinal && field.isStatic === isStatic && field.node.kind === 'field' && !field.node.value,
  );
}

function checkInitializers(symbol: SourceClass): void {
  const { scope, constructors } = symbol;
  for (const isStatic of [true, false]) {
    const body = (isStatic ? symbol.staticInitializer : symbol.instanceInitializer)?.body;
    const statements = body?.statements ?? [];
    const unset = new AssignmentFlow(scope, blankFinalFields(symbol, isStatic)).run(statements);
    for (const { field } of isStatic ? unset : []) {
      scope.error(
        symbol.fieldNamed(field.name)?.node.name ?? symbol.node.name,
        `${field.name} is final, but may never be given a value.`,
      );
    }
    if (body) checkReachability(body, VOID, scope);
    // An anonymous class's initialiser throws through the expression that creates it.
    const allowed = symbol.name === '' ? [scope.table.object] : (constructors[0]?.thrownTypes ?? []);
    new ExceptionFlow(scope).check(statements, isStatic ? [] : allowed, 'An initialiser must catch it.');
  }
}

function delegateOf({ body, owner }: MethodSymbol): MethodSymbol | undefined {
  const first = body?.statements[0];
  return first?.kind === 'callConstructor' && first.constructorMethod.owner === owner
    ? first.constructorMethod
    : undefined;
}

function checkConstructor(method: SourceMethod, body: Body, symbol: SourceClass, scope: Scope): void {
  const delegates = new Set<MethodSymbol>();
  for (let next = delegateOf(method); next && !delegates.has(next); next = delegateOf(next))
    delegates.add(next);
  if (method.node && delegates.has(method))
    scope.error(method.node.name, 'This constructor calls itself, directly or through others.');
  const fields = delegates.size > 0 ? [] : blankFinalFields(symbol, false);
  const { origins } = scope.compilation;
  for (const { field, exit } of new AssignmentFlow(
    scope,
    fields,
    symbol.instanceInitializer?.body?.statements,
  ).run(body.statements)) {
    const end = method.node ? lastCharacterOf(method.node) : symbol.fieldNamed(field.name)?.node.name;
    scope.error(
      (exit && origins.get(exit)) ?? end ?? symbol.node.name,
      `${field.name} is final, but the constructor may end without giving it a value.`,
    );
  }
}

function checkReachability(body: Body, returnType: Type, scope: Scope): void {
  const { origins } = scope.compilation;
  const reportUnreachable = (statement: Statement): boolean => {
    const range = origins.get(statement);
    if (range) scope.error(range, 'This statement can never be reached.');
    return range !== undefined;
  };
  const checkBody = (checked: Body, type: Type, what: string): void => {
    const range = origins.get(checked);
    if (
      new Reachability(reportUnreachable).allComplete(checked.statements) &&
      type.kind !== 'void' &&
      range
    ) {
      scope.error(
        checked === body ? lastCharacterOf(range) : range,
        `${what} can end without returning a value.`,
      );
    }
  };
  checkBody(body, returnType, 'This method');
  for (const node of body.statements.flatMap(descendantsOf)) {
    if (node.kind === 'lambda') checkBody(node.body, node.implemented.returnType, 'This lambda');
    if (node.kind === 'yielding') new Reachability(reportUnreachable).allComplete(node.statements);
  }
}
