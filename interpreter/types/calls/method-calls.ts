// Method calls: where to look for the method, and what it is called on (JLS 15.12).
import type { ExpressionOf, Name, Range } from '../../syntax/tree';
import { erasure, isReference, ownType, rawType, upperBound } from '../algebra/basics';
import { capture } from '../algebra/capture';
import { bind, memberView } from '../algebra/substitution';
import { asOtherBound, withActualType, withoutImpliedCast } from '../expressions/conversions';
import { prepare } from '../expressions/expressions';
import { discard, standalone, type Operand } from '../expressions/operands';
import { instanceOf } from '../expressions/self';
import { checkReceiver, typeOf, type Receiver } from '../expressions/variables';
import { formatMethod, formatType } from '../format';
import type { MethodSymbol, Type } from '../model';
import { isAccessible } from '../names/access';
import { reportMissingMember, reportMissingName } from '../names/missing-names';
import type { Scope } from '../names/scope';
import { resolveTypeArgument } from '../names/written-types';
import { findMethods } from '../symbols/members';
import type { Expression } from '../typed-tree';
import { noteThrown, prepareInvocation, type Invocation } from './invocation';
import type { Call } from './resolution';
import type { Candidate } from './overloads';

/** A call before its method has been looked for. */
interface MethodCall extends Pick<Call, 'scope' | 'node' | 'argumentList' | 'operands'> {
  readonly name: Name;
  readonly typeArguments?: readonly Type[];
}

export function prepareCall(node: ExpressionOf<'call'>, scope: Scope): Operand {
  const { name, argumentList } = node;
  const receiver = node.target && checkReceiver(node.target, name, scope);
  const typeArguments = node.typeArguments.map((argument) => resolveTypeArgument(argument, scope));
  const operands = node.arguments.map((argument) => prepare(argument, scope));
  const call = { scope, node, name, argumentList, operands, typeArguments };
  return receiver ? prepareCallOn(receiver, call) : prepareUnqualifiedCall(call);
}

/** A call that a lowering needs, such as `iterator()` or `close()`. */
export function callImplicitly(
  receiver: Expression | Receiver,
  name: string,
  values: Expression[],
  node: Range,
  scope: Scope,
): Expression {
  const operands = values.map((value) => standalone(value, node, scope));
  const place = { start: node.start, end: node.start, anchor: node.anchor };
  const on: Receiver = 'line' in receiver ? { kind: 'value', expression: receiver } : receiver;
  return prepareCallOn(on, { scope, node, name: { ...place, text: name }, operands }).alone();
}

/** The value, checked for null where Java does so without saying. */
export function requireNonNull(value: Expression, node: Range, scope: Scope): Expression {
  const objects: Receiver = { kind: 'type', type: scope.table.type('java.util.Objects') };
  return {
    ...withoutImpliedCast(callImplicitly(objects, 'requireNonNull', [value], node, scope)),
    type: value.type,
  };
}

export function candidatesOf(
  methods: readonly MethodSymbol[],
  receiver: Type | undefined,
  typeArguments: readonly Type[] = [],
): Candidate[] {
  const takesThem = ({ typeParameters: { length } }: MethodSymbol): boolean =>
    length === 0 || length === typeArguments.length;
  const matching = typeArguments.length > 0 && methods.some(takesThem) ? methods.filter(takesThem) : methods;
  return matching.map((method) => {
    const view = memberView(receiver, method);
    const { typeParameters } = method;
    if (view === 'erased' || typeParameters.length === 0) return { method, view, inferred: [] };
    if (typeArguments.length !== typeParameters.length) return { method, view, inferred: typeParameters };
    return { method, view: new Map([...view, ...bind(typeParameters, typeArguments)]), inferred: [] };
  });
}

/** The type whose methods a receiver has. */
export function searchedType(type: Type, scope: Scope): Type {
  const bound = capture(upperBound(type));
  return bound.kind === 'array' ? scope.table.object : bound;
}

export function prepareCallOn(receiver: Receiver, call: MethodCall): Operand {
  const { scope, name, node, operands } = call;
  const declared = upperBound(typeOf(receiver));
  if (
    receiver.kind === 'value' &&
    declared.kind === 'array' &&
    name.text === 'clone' &&
    operands.length === 0
  ) {
    return standalone(
      { kind: 'cloneArray', array: receiver.expression, type: declared, line: scope.line(node) },
      node,
      scope,
    );
  }
  const type = searchedType(declared, scope);
  const methods = findMethods(type, name.text);
  if (methods.length === 0) {
    if (!isReference(type) || type.kind === 'null')
      scope.error(name, `A value of type ${formatType(type)} has no fields or methods.`);
    else if (type.kind !== 'unknown')
      reportMissingMember(declared, 'method', name, scope, call.argumentList && operands.length);
    return standalone(discard(operands, scope), node, scope);
  }
  const isSuper = receiver.kind === 'value' && receiver.isSuper;
  const candidates = candidatesOf(methods, receiver.kind === 'value' ? type : undefined, call.typeArguments);
  return prepareInvocation(
    { ...call, candidates, receiver: type, through: isSuper ? undefined : type },
    ({ method }, invocation) => buildCall(method, receiver, invocation, call),
  );
}

function prepareUnqualifiedCall(call: MethodCall): Operand {
  const { scope, name, node, operands, typeArguments } = call;
  scope.observer?.lookingUp?.(scope, name);
  const ignoresAccess = scope.compilation.options.ignoresAccess;
  const holders = scope
    .enclosingClasses()
    .map((enclosing) => ({ enclosing, methods: findMethods(ownType(enclosing.symbol), name.text) }))
    .filter(({ methods }) => methods.length > 0);
  const holder = holders.find(({ enclosing, methods }) =>
    methods.some(
      (method) =>
        isAccessible(method, scope) &&
        (method.access !== 'private' || method.owner === enclosing.symbol || ignoresAccess),
    ),
  );
  const imported = holder ? [] : importedMethods(name, scope);
  const { enclosing, methods } = holder ??
    (imported.length === 0 ? holders[0] : undefined) ?? { methods: imported };
  if (methods.length === 0) {
    reportMissingName('method', name, scope);
    return standalone(discard(operands, scope), node, scope);
  }
  const type = enclosing && ownType(enclosing.symbol);
  return prepareInvocation(
    { ...call, candidates: candidatesOf(methods, type, typeArguments), receiver: type },
    ({ method }, invocation) => {
      const receiver: Receiver =
        enclosing && !method.isStatic
          ? { kind: 'value', expression: instanceOf(enclosing, formatMethod(method), name, scope) }
          : { kind: 'type', type: rawType(method.owner) };
      return buildCall(method, receiver, invocation, call);
    },
  );
}

function importedMethods({ text }: Name, scope: Scope): MethodSymbol[] {
  const methods = scope.unit
    .staticSourcesOf(text)
    .flatMap((source) => (typeof source === 'string' ? [] : findMethods(rawType(source), text)));
  return [...new Set(methods)].filter(({ isStatic }) => isStatic);
}

function buildCall(
  method: MethodSymbol,
  receiver: Receiver,
  invocation: Invocation,
  { scope, node, name }: MethodCall,
): Expression {
  const target = receiver.kind === 'value' ? receiver.expression : undefined;
  const isSuper = receiver.kind === 'value' && receiver.isSuper;
  if (!target && !method.isStatic) {
    return scope.error(
      name,
      `${formatMethod(method)} is not static, so it must be called on an instance of ${method.owner.name}.`,
    );
  }
  if (target && method.isStatic && method.owner.kind === 'interface') {
    return scope.error(
      name,
      `A static method of an interface is called as ${method.owner.name}.${method.name}.`,
    );
  }
  const called =
    isSuper && target?.type.kind === 'class' ? target.type.symbol.findImplementation(method) : method;
  if (isSuper && called.isAbstract)
    return scope.error(
      name,
      `${formatMethod(method)} is abstract in ${method.owner.name}, so there is nothing to call.`,
    );
  const expression: Expression = {
    kind: 'call',
    dispatch: method.isStatic ? 'static' : isSuper || method.access === 'private' ? 'direct' : 'virtual',
    method: called,
    target:
      target && (method.isStatic ? withoutImpliedCast(target) : asOtherBound(target, rawType(method.owner))),
    arguments: invocation.arguments,
    type: method.returnType,
    line: scope.line(node),
  };
  const isGetClass = target && method.name === 'getClass' && method.parameters.length === 0;
  const actual = isGetClass
    ? scope.table.type('java.lang.Class', { kind: 'wildcard', upperBound: erasure(target.type) })
    : invocation.returnType;
  const result = withActualType(expression, actual);
  noteThrown(withoutImpliedCast(result), invocation, node, scope);
  return result;
}
