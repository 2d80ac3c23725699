// Method references, lowered to lambdas that make the call (JLS 15.13).
import type { ExpressionOf } from '../../syntax/tree';
import { erasure, INT, isRaw, upperBound } from '../algebra/basics';
import { capture } from '../algebra/capture';
import { asSuper, memberView, signatureOf } from '../algebra/substitution';
import { isSubtype } from '../algebra/subtyping';
import { converts, withoutImpliedCast } from '../expressions/conversions';
import { assignOperand, standalone, type Operand } from '../expressions/operands';
import { checkReceiver, typeOf, type Receiver } from '../expressions/variables';
import type { LocalVariable, MethodSymbol, Type } from '../model';
import { isAccessible } from '../names/access';
import type { Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import { temporary } from '../statements/lowering';
import type { FunctionType } from '../symbols/function-types';
import { findMethods } from '../symbols/members';
import type { Expression, Statement } from '../typed-tree';
import { prepareNew } from './creation';
import { prepareFunction } from './functional';
import { candidatesOf, prepareCallOn, requireNonNull, searchedType } from './method-calls';
import { acceptsCount, chooseOverloads } from './overloads';

type ReferenceNode = ExpressionOf<'methodReference'>;

export function prepareMethodReference(node: ReferenceNode, scope: Scope): Operand {
  const { target, name } = node;
  const written: Receiver =
    target.kind === 'type'
      ? { kind: 'type', type: resolveType(target.type, scope) }
      : checkReceiver(target, name, scope);
  const type = typeOf(written);
  const isCreation = name.text === 'new';
  const named = isCreation ? constructorsIn(type) : findMethods(searchedType(type, scope), name.text);
  // It reports what is missing.
  if (named.length === 0 && !isCreation) return prepareCallOn(written, { scope, node, name, operands: [] });
  const methods = named.filter((method) => isAccessible(method, scope));
  const isArrayCreation = isCreation && type.kind === 'array';
  const exact = isCreation && type.kind === 'class' && isRaw(type) ? undefined : exactMethod(methods);
  const { receiver, wrap } = evaluateOnce(written, node, scope);
  const takesReceiver = (method: MethodSymbol): boolean =>
    written.kind === 'type' && !isCreation && !method.isStatic;

  return prepareFunction({
    node,
    scope,
    wrap,
    isExplicit: exact !== undefined || isArrayCreation,
    describe: () => `a reference to ${isCreation ? 'a constructor' : name.text}`,
    match(_target, shape) {
      const count = shape.parameters.length;
      if (isArrayCreation) return count === 1 ? shape : undefined;
      if (exact) return matchExact(exact, takesReceiver(exact), type, shape, scope) ? shape : undefined;
      const mayFit = (method: MethodSymbol): boolean =>
        acceptsCount(method, count - Number(takesReceiver(method)));
      // What cannot be reached or created is reported with the body.
      return methods.length === 0 || methods.some(mayFit) ? shape : undefined;
    },
    checkBody(types, returnType, results) {
      if (!types) return undefined;
      const line = scope.line(node);
      const parameters = types.map((parameter, index): LocalVariable => ({
        name: `argument${index}`,
        type: parameter,
      }));
      const values = parameters.map((variable): Expression => ({
        kind: 'local',
        variable,
        type: capture(variable.type),
        line,
      }));
      const call = isCreation
        ? prepareCreationCall(type, values, node, scope)
        : prepareMethodCall(receiver, methods, values, node, scope);
      if (returnType.kind === 'void')
        return {
          parameters,
          statements: [{ kind: 'expression', expression: withoutImpliedCast(call.alone()) }],
        };
      const statement: Statement & { value?: Expression } = { kind: 'return' };
      results.push({ operand: call, statement });
      return { parameters, statements: [statement] };
    },
  });
}

function constructorsIn(type: Type): readonly MethodSymbol[] {
  return type.kind === 'class' ? type.symbol.constructors : [];
}

function exactMethod([only, ...others]: readonly MethodSymbol[]): MethodSymbol | undefined {
  return only && others.length === 0 && !only.isVarargs && only.typeParameters.length === 0
    ? only
    : undefined;
}

/** A reference that can mean only one method tells inference about the parameters before its body does. */
function matchExact(
  method: MethodSymbol,
  takesReceiver: boolean,
  type: Type,
  shape: FunctionType,
  { table }: Scope,
): boolean {
  const given = shape.parameters.slice(Number(takesReceiver));
  if (shape.parameters.length !== method.parameters.length + Number(takesReceiver)) return false;
  if (takesReceiver && !isSubtype(shape.parameters[0], type)) return false;
  const view = memberView(capture(upperBound(type)), method);
  if (view === 'erased') return true;
  return signatureOf(method, view).parameters.every((parameter, index) =>
    converts(given[index], parameter, 'loose', table),
  );
}

/** The receiver of `value::method` is evaluated, and checked for null, when the reference is. */
function evaluateOnce(
  written: Receiver,
  node: ReferenceNode,
  scope: Scope,
): { receiver: Receiver; wrap?: (lambda: Expression) => Expression } {
  if (written.kind === 'type' || written.expression.kind === 'this') return { receiver: written };
  const { expression: value } = written;
  const { line } = value;
  const [declaration, expression] = temporary('receiver', requireNonNull(value, node, scope));
  const wrap = (lambda: Expression): Expression => {
    const label = {};
    const statements: Statement[] = [declaration, { kind: 'yield', label, value: lambda }];
    return { kind: 'yielding', label, statements, type: lambda.type, line };
  };
  return { receiver: { kind: 'value', expression }, wrap };
}

function prepareMethodCall(
  receiver: Receiver,
  methods: readonly MethodSymbol[],
  values: Expression[],
  node: ReferenceNode,
  scope: Scope,
): Operand {
  const operands = values.map((value) => standalone(value, node, scope));
  const call = { scope, node, name: node.name, operands };
  const [first] = values;
  if (
    receiver.kind === 'value' ||
    !first ||
    first.type.kind === 'primitive' ||
    !isSubtype(first.type, erasure(receiver.type))
  ) {
    return prepareCallOn(receiver, call);
  }
  // `Type::method` may pass every argument to a static method, or call an instance method on the first.
  const { type } = receiver;
  const seen = type.kind === 'class' && isRaw(type) ? (asSuper(first.type, type.symbol) ?? type) : type;
  const isStatic = chooseOverloads(candidatesOf(methods, undefined), operands, scope).some(
    ({ method }) => method.isStatic,
  );
  if (!isStatic)
    return prepareCallOn(
      { kind: 'value', expression: { ...first, type: seen } },
      { ...call, operands: operands.slice(1) },
    );
  const isInstance = chooseOverloads(candidatesOf(methods, seen), operands.slice(1), scope).some(
    ({ method }) => !method.isStatic,
  );
  if (!isInstance) return prepareCallOn(receiver, call);
  return standalone(
    scope.error(
      node,
      `This reference is ambiguous: both a static and an instance ${node.name.text} fit. Use a lambda.`,
    ),
    node,
    scope,
  );
}

function prepareCreationCall(
  written: Type,
  values: Expression[],
  node: ReferenceNode,
  scope: Scope,
): Operand {
  const operands = values.map((value) => standalone(value, node, scope));
  const type = upperBound(written);
  if (type.kind !== 'array') {
    const isDiamond = written.kind === 'class' && isRaw(written) && written.symbol.typeParameters.length > 0;
    return prepareNew({ scope, node, name: node.name, operands, type: written, isDiamond });
  }

  const dimensions = [assignOperand(operands[0], INT, scope)];
  return standalone(
    { kind: 'newArray', arrayType: type, dimensions, type, line: scope.line(node) },
    node,
    scope,
  );
}
