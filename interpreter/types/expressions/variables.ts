// Names, fields and array elements: what they denote, and their values (JLS 6.5.2, 15.11).
import type { ExpressionNode, ExpressionOf, Name, Range } from '../../syntax/tree';
import { classPartsOf, INT, isReference, upperBound } from '../algebra/basics';
import { capture } from '../algebra/capture';
import { memberView, viewed } from '../algebra/substitution';
import { SourceClass } from '../declarations/source-class';
import { formatType } from '../format';
import { CONSTRUCTOR_NAME, type FieldSymbol, type Type } from '../model';
import { inaccessibility, isAccessible, noteMemberUse } from '../names/access';
import { reportMissingMember, reportMissingName } from '../names/missing-names';
import {
  findTypeOrPackage,
  packageProblem,
  selectTypeOrPackage,
  type Qualifier,
} from '../names/qualified-names';
import { ERRONEOUS, type Local, type Scope } from '../names/scope';
import { isNative } from '../symbols/class-definition';
import { findField, findMemberClass, findRivalField } from '../symbols/members';
import type { Expression } from '../typed-tree';
import { withActualType } from './conversions';
import { checkValue, requireDecided } from './expressions';
import { constant } from './folding';
import { checkAssigned } from './operands';
import { checkSuper, instanceOf } from './self';

type VariableNode = ExpressionOf<'name' | 'select' | 'index'>;

export function checkVariableRead(node: VariableNode, scope: Scope): Expression {
  return readOf(checkVariable(node, scope), node, scope);
}

/** The variable itself, as the target of an assignment needs it: with its actual type, and not yet read. */
export function checkVariable(node: VariableNode, scope: Scope): Expression {
  if (node.kind === 'index') return checkElement(node, scope);
  if (node.kind === 'name')
    return findVariable(node.name, scope) ?? reportMissingName('field', node.name, scope);
  const qualifier = requireResolved(checkQualifier(node.target, scope), node, scope, node.name);
  return (
    selectField(qualifier, node, scope) ??
    reportMissingMember(typeOf(qualifier), 'field', blamed(node), scope)
  );
}

export type Receiver = Exclude<Qualifier, { kind: 'package' }>;

export function typeOf(receiver: Receiver): Type {
  return receiver.kind === 'type' ? receiver.type : receiver.expression.type;
}

/** What stands before the dot of a member. */
export function checkReceiver(node: ExpressionNode, member: Name, scope: Scope): Receiver {
  const receiver = requireResolved(checkQualifier(node, scope), node, scope);
  scope.observer?.lookingUp?.(scope, member, receiver);
  return receiver;
}

function checkQualifier(node: ExpressionNode, scope: Scope): Qualifier {
  if (node.kind === 'super') return { kind: 'value', expression: checkSuper(node, scope), isSuper: true };
  const value = (variable: Expression): Qualifier => ({
    kind: 'value',
    expression: requireDecided(readOf(variable, node, scope), node, scope),
  });
  if (node.kind === 'name') {
    const variable = findVariable(node.name, scope);
    return variable ? value(variable) : findTypeOrPackage(node.name, scope);
  }
  if (node.kind !== 'select') return { kind: 'value', expression: checkValue(node, scope) };
  const qualifier = checkQualifier(node.target, scope);
  scope.observer?.lookingUp?.(scope, node.name, qualifier);
  const field =
    qualifier.kind === 'package' || namesClassBehindField(qualifier, node.name, scope)
      ? undefined
      : selectField(qualifier, node, scope);
  if (field) return value(field);
  const nested = qualifier.kind === 'value' ? undefined : selectTypeOrPackage(qualifier, node.name, scope);
  if (nested || qualifier.kind === 'package') return nested ?? qualifier;
  return value(reportMissingMember(typeOf(qualifier), 'field', blamed(node), scope));
}

/** A field that cannot be reached does not hide a member class of its name. */
function namesClassBehindField(qualifier: Receiver, { text }: Name, scope: Scope): boolean {
  if (qualifier.kind !== 'type' || qualifier.type.kind !== 'class') return false;
  const { symbol } = qualifier.type;
  const field = findField(symbol, text);
  return field !== undefined && !isAccessible(field, scope) && findMemberClass(symbol, text) !== undefined;
}

function requireResolved(qualifier: Qualifier, node: Range, scope: Scope, member?: Name): Receiver {
  if (member) scope.observer?.lookingUp?.(scope, member, qualifier);
  if (qualifier.kind !== 'package') return qualifier;
  const problem = packageProblem(qualifier.name, scope);
  if (problem) scope.error(node, problem);
  else if (qualifier.first) reportMissingName('field', qualifier.first, scope);
  return { kind: 'value', expression: ERRONEOUS };
}

function blamed(node: ExpressionOf<'select'>): Name {
  return { ...node.name, anchor: node.anchor };
}

function findVariable(name: Name, scope: Scope): Expression | undefined {
  scope.observer?.lookingUp?.(scope, name);
  let isStatic = false;
  let hidden: FieldSymbol | undefined;
  for (const holder of scope.levels()) {
    const local = holder.variables.get(name.text);
    if (local && isStatic)
      return scope.error(name, `A static class cannot use the local variable ${name.text}.`);
    if (local) return useLocal(local, holder, name, scope);
    isStatic ||= holder.level.isStatic ?? false;
    const { members } = holder.level;
    const field = members && findField(members, name.text);
    if (!field) continue;
    const isInherited =
      field.access !== 'private' || field.owner === members || scope.compilation.options.ignoresAccess;
    if (!isInherited || !isAccessible(field, scope)) {
      hidden ??= field;
      continue;
    }
    // What a native class inherits is ours to get right.
    const rival = isNative(field.owner) ? undefined : findRivalField(members, field);
    if (rival && !isNative(rival.owner))
      return scope.error(
        name,
        `${name.text} could be that of ${field.owner.name} or of ${rival.owner.name}. Put one of them before it.`,
      );
    const enclosing = field.isStatic
      ? undefined
      : scope.enclosingClasses().find(({ symbol }) => symbol === members);
    return useField(
      field,
      enclosing && instanceOf(enclosing, `The field ${name.text}`, name, scope),
      name,
      scope,
    );
  }
  for (const source of scope.unit.staticSourcesOf(name.text)) {
    const field = typeof source === 'string' ? undefined : findField(source, name.text);
    if (field?.isStatic && isAccessible(field, scope)) return useField(field, undefined, name, scope);
  }
  if (!hidden || scope.unit.classesNamed(name.text).length > 0 || scope.unit.startsPackage(name.text))
    return undefined;
  return scope.error(name, inaccessibility(hidden, name.text));
}

function useLocal(variable: Local, holder: Scope, name: Name, scope: Scope): Expression {
  scope.resolved(name, { kind: 'local', symbol: variable });
  if (holder.code !== scope.code && !scope.compilation.options.ignoresAccess)
    (variable.capturedAt ??= []).push(name);
  return scope.written(name, { kind: 'local', variable, type: variable.type, line: scope.line(name) });
}

function useField(field: FieldSymbol, target: Expression | undefined, name: Name, scope: Scope): Expression {
  noteMemberUse(field, name, scope, target?.type);
  const isInEnumConstructor =
    scope.owner?.kind === 'enum' &&
    scope.code?.method.name === CONSTRUCTOR_NAME &&
    !scope.compilation.options.ignoresAccess;
  if (isInEnumConstructor && field.owner === scope.owner && field.isStatic && field.constant === undefined) {
    scope.error(
      name,
      `An enum's constants are created before its static fields, so its constructor cannot use ${name.text}.`,
    );
  }
  const type = viewed(field.type, memberView(target && capture(upperBound(target.type)), field));
  return scope.written(name, { kind: 'field', field, target, type, line: scope.line(name) });
}

function selectField(receiver: Receiver, node: ExpressionOf<'select'>, scope: Scope): Expression | undefined {
  const type = upperBound(typeOf(receiver));
  const name = blamed(node);
  const target = receiver.kind === 'value' ? receiver.expression : undefined;
  if (type.kind === 'unknown') return ERRONEOUS;
  if (!isReference(type) || type.kind === 'null')
    return scope.error(name, `A value of type ${formatType(type)} has no fields or methods.`);
  if (target && type.kind === 'array' && name.text === 'length')
    return { kind: 'length', array: target, type: INT, line: scope.line(node) };
  const [field] = classPartsOf(type).flatMap(({ symbol }) => findField(symbol, name.text) ?? []);
  if (!field) return undefined;
  const through = receiver.kind === 'value' && receiver.isSuper ? undefined : type;
  if (!isAccessible(field, scope, through)) return scope.error(name, inaccessibility(field, name.text));
  if (!target && !field.isStatic)
    return scope.error(name, `${name.text} is not static, so it needs an instance of ${field.owner.name}.`);
  return useField(field, target, name, scope);
}

function checkElement(node: ExpressionOf<'index'>, scope: Scope): Expression {
  const array = checkValue(node.array, scope);
  const index = checkAssigned(node.index, INT, scope);
  const type = upperBound(array.type);
  if (type.kind === 'array')
    return { kind: 'element', array, index, type: type.element, line: scope.line(node) };
  return type.kind === 'unknown'
    ? ERRONEOUS
    : scope.error(node, `${formatType(type)} is not an array, so it cannot be indexed with [ ].`);
}

function readOf(variable: Expression, node: ExpressionNode, scope: Scope): Expression {
  const { type, line } = variable;
  const retyped = (expression: Expression): Expression =>
    scope.written(scope.compilation.origins.get(variable) ?? node, expression);
  if (variable.kind === 'element') return { ...variable, type: capture(type) };
  if (variable.kind === 'local') {
    const { constant: value }: Local = variable.variable;
    return value === undefined ? retyped({ ...variable, type: capture(type) }) : constant(value, type, line);
  }
  if (variable.kind !== 'field') return variable;
  const { field, target } = variable;
  if (node.kind === 'name') checkDeclaredFirst(field, node.name, scope);
  if (field.constant !== undefined && (!target || target.kind === 'this'))
    return constant(field.constant, type, line);
  const value = withActualType({ ...variable, type: field.type }, type);
  // `Type.field` may be read before it has a value, so flow analysis gets no place to blame.
  return node.kind === 'select' && !target ? value : retyped(value);
}

/** JLS 8.3.3 */
function checkDeclaredFirst(field: FieldSymbol, name: Name, scope: Scope): void {
  const { code, owner } = scope;
  if (!code?.isInitializer || field.owner !== owner || field.isStatic !== code.method.isStatic) return;
  const node = owner instanceof SourceClass ? owner.fieldNamed(field.name)?.node : undefined;
  const end = node?.kind === 'field' ? (node.value ?? node.name).end : (node?.end ?? 0);
  if (name.start < end) scope.error(name, `${name.text} is used before its declaration is complete.`);
}
