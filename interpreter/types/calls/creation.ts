// `new`, with its diamonds and anonymous classes, and the constants of enums (JLS 15.9, 8.9.1).
import type { ClassNode, EnumConstantNode, ExpressionOf } from '../../syntax/tree';
import { classPartsOf, hasGenericOuter, isRaw, ownType, rawType, UNKNOWN } from '../algebra/basics';
import { asSuper, bindingsOf } from '../algebra/substitution';
import { checkClasses, resolveHeaders } from '../declarations/check-classes';
import { impliedMethod } from '../declarations/declare-members';
import { SourceClass } from '../declarations/source-class';
import { checkValue, prepare } from '../expressions/expressions';
import { discard, standalone, type Operand } from '../expressions/operands';
import { impliedOuterInstance } from '../expressions/self';
import { formatType } from '../format';
import { CONSTRUCTOR_NAME, type ClassSymbol, type ClassType, type MethodSymbol, type Type } from '../model';
import { jdkDeclares, reportMissingClass } from '../names/missing-names';
import { selectTypeOrPackage } from '../names/qualified-names';
import { ERRONEOUS, type Scope } from '../names/scope';
import { resolveType, resolveTypeArgument, withTypeArguments } from '../names/written-types';
import type { Expression, Statement } from '../typed-tree';
import { noteThrown, prepareInvocation, type Invocation } from './invocation';
import type { Call } from './resolution';
import { candidatesOf, requireNonNull } from './method-calls';
import type { Candidate } from './overloads';

type NewExpression = Expression & { kind: 'new' };

export interface Creation extends Pick<Call, 'scope' | 'node' | 'name' | 'argumentList' | 'operands'> {
  readonly type: Type;
  readonly isDiamond: boolean;
  /** The constructor's own. */
  readonly typeArguments?: readonly Type[];
  readonly outer?: Expression;
  readonly body?: ClassNode;
  readonly enumConstant?: NewExpression['enumConstant'];
}

export function prepareCreation(node: ExpressionOf<'new'>, scope: Scope): Operand {
  const outer = node.outer && checkValue(node.outer, scope);
  const isDiamond = node.type.kind === 'named' && node.type.typeArguments?.length === 0;
  const written = isDiamond ? { ...node.type, typeArguments: undefined } : node.type;
  let type: Type = UNKNOWN;
  if (!outer) type = resolveType(written, scope);
  else if (written.kind === 'named') {
    const member = selectTypeOrPackage({ kind: 'type', type: outer.type }, written.name, scope);
    type =
      member?.kind === 'type'
        ? withTypeArguments(member.type, written, scope)
        : reportMissingClass(written.name, scope).type;
  }
  const operands = node.arguments.map((argument) => prepare(argument, scope));
  const name = { ...(written.kind === 'named' ? written.name : written), anchor: node.anchor };
  return prepareNew({
    scope,
    node,
    name,
    argumentList: node.argumentList,
    operands,
    type,
    isDiamond,
    typeArguments: node.typeArguments.map((argument) => resolveTypeArgument(argument, scope)),
    outer,
    body: node.body,
  });
}

export function checkEnumConstant(node: EnumConstantNode, owner: SourceClass, scope: Scope): Expression {
  const { name, argumentList, body } = node;
  const ordinal = owner.fields.findIndex((field) => field.node === node);
  const operands = node.arguments.map((argument) => prepare(argument, scope));
  const enumConstant = { name: name.text, ordinal };
  return prepareNew({
    scope,
    node,
    name,
    argumentList,
    operands,
    type: rawType(owner),
    isDiamond: false,
    body,
    enumConstant,
  }).alone();
}

export function constructorsOf(
  type: ClassType,
  isDiamond: boolean,
  typeArguments?: readonly Type[],
): Candidate[] {
  const { symbol, outer } = type;
  if (!isDiamond)
    return candidatesOf(symbol.constructors, type, typeArguments).map((candidate) => ({
      ...candidate,
      created: type,
    }));
  return symbol.constructors.map((method) => ({
    method,
    inferred: [...symbol.typeParameters, ...method.typeParameters],
    view: outer ? bindingsOf(outer) : new Map(),
    created: ownType(symbol),
  }));
}

export function prepareNew(creation: Creation): Operand {
  const { scope, node, operands, body } = creation;
  const type = creatableType(creation);
  if (!type) return standalone(discard(operands, scope), node, scope);
  const { symbol } = type;
  const candidates =
    symbol.kind === 'interface'
      ? constructorsOf(scope.table.object, false).map((candidate) =>
          creation.isDiamond
            ? { ...candidate, inferred: symbol.typeParameters, created: ownType(symbol) }
            : { ...candidate, created: type },
        )
      : constructorsOf(type, creation.isDiamond, creation.typeArguments);
  // Outside its package, a protected constructor serves only subclasses, as an anonymous class is.
  const opened = candidates.map((candidate): Candidate => {
    const { method } = candidate;
    return body && method.access === 'protected' ? { ...candidate, isOpen: true } : candidate;
  });
  return prepareInvocation(
    { ...creation, candidates: opened, receiver: type, through: scope.table.object },
    ({ method }, invocation) => {
      const expression: NewExpression = {
        kind: 'new',
        constructorMethod: method,
        arguments: invocation.arguments,
        outerInstance: outerInstanceFor(creation, symbol),
        enumConstant: creation.enumConstant,
        type: invocation.returnType,
        line: scope.line(node),
      };
      return noteThrown(
        body
          ? createAnonymous({ ...body, hasDiamond: creation.isDiamond }, expression, invocation, scope)
          : expression,
        invocation,
        node,
        scope,
      );
    },
  );
}

function outerInstanceFor(
  { outer, body, node, scope }: Creation,
  symbol: ClassSymbol,
): Expression | undefined {
  if (!outer) return impliedOuterInstance(symbol, node, scope);
  // An anonymous class takes it as an argument, but a null must fail before the other arguments are evaluated.
  return body ? requireNonNull(outer, node, scope) : outer;
}

function creatableType(creation: Creation): ClassType | undefined {
  const { type, scope, name, outer } = creation;
  if (type.kind === 'unknown') return undefined;
  const problem =
    type.kind === 'class'
      ? creationProblem(type, creation)
      : `${formatType(type)} is not a class, so new cannot create one.`;
  if (problem !== undefined || type.kind !== 'class') {
    scope.error(name, problem ?? '');
    return undefined;
  }
  const { symbol } = type;
  if (symbol.kind !== 'interface' && symbol.constructors.length === 0) {
    if (jdkDeclares(symbol, CONSTRUCTOR_NAME)) scope.unsupported(name, `new ${symbol.name}`);
    else scope.error(name, `${symbol.name} has no constructor that you can call.`);
    return undefined;
  }
  const outerType = outer && symbol.enclosingClass && asSuper(outer.type, symbol.enclosingClass);
  return outerType && hasGenericOuter(symbol) && !isRaw(outerType) ? { ...type, outer: outerType } : type;
}

function creationProblem(
  { symbol, typeArguments }: ClassType,
  { body, enumConstant, isDiamond, outer }: Creation,
): string | undefined {
  const { name, kind } = symbol;
  if (enumConstant) return undefined;
  if (kind === 'enum') return `${name} is an enum: its constants are its only instances.`;
  if (body && symbol.isFinal) return `${name} is final, so it cannot be extended.`;
  if (!body && symbol.isAbstract)
    return `${name} is ${kind === 'interface' ? 'an interface' : 'abstract'}, so new cannot create one.`;
  if (isDiamond && symbol.typeParameters.length === 0)
    return `${name} takes no type arguments, so leave out the <>.`;
  if (outer && !symbol.hasOuterInstance)
    return `${name} is static, so it is created without an enclosing instance.`;
  return typeArguments.some((argument) => argument.kind === 'wildcard')
    ? 'new needs actual types, not ?.'
    : undefined;
}

/** Declares the class, with a constructor that passes its arguments on to the one that `base` calls. */
function createAnonymous(
  node: ClassNode,
  base: NewExpression,
  { returnType }: Invocation,
  scope: Scope,
): Expression {
  const [supertype] = classPartsOf(returnType);
  if (!supertype) return ERRONEOUS;
  // Only its type can matter to a choice of overload.
  if (scope.compilation.isSpeculating) return base;
  const isInterface = supertype.symbol.kind === 'interface';
  const symbol = new SourceClass(node, scope, {
    superclass: isInterface ? scope.table.object : supertype,
    interfaces: isInterface ? [supertype] : [],
  });
  const passed = base.outerInstance ? [base.outerInstance, ...base.arguments] : base.arguments;
  const constructorMethod = forwardingConstructor(
    symbol,
    base,
    passed.map(({ type }) => type),
  );
  if (resolveHeaders(symbol.family())) checkClasses(symbol.family());
  const outerInstance = impliedOuterInstance(symbol, node, scope);
  return { ...base, constructorMethod, arguments: passed, outerInstance, type: ownType(symbol) };
}

function forwardingConstructor(
  symbol: SourceClass,
  base: NewExpression,
  types: readonly Type[],
): MethodSymbol {
  const { constructorMethod, line } = base;
  const parameters = types.map((type, index) => ({ name: `argument${index}`, type }));
  const values = parameters.map((variable): Expression => ({
    kind: 'local',
    variable,
    type: variable.type,
    line,
  }));
  const outerInstance = base.outerInstance && values.shift();
  const statements: Statement[] = [
    { kind: 'callConstructor', constructorMethod, arguments: values, outerInstance, line },
    { kind: 'initializeFields' },
  ];
  const method = impliedMethod(symbol, CONSTRUCTOR_NAME, {
    parameters,
    thrownTypes: constructorMethod.thrownTypes,
    body: { parameters, statements },
  });
  symbol.members.constructors.push(method);
  return method;
}
