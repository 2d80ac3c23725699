// Checks an expression, by handing it to the file that knows its kind.
import type { ExpressionNode, ExpressionOf, Range } from '../../syntax/tree';
import { BOOLEAN, erasure, NULL, PRIMITIVES } from '../algebra/basics';
import { isGuess } from '../algebra/doubt';
import { prepareCreation } from '../calls/creation';
import { prepareLambda } from '../calls/lambdas';
import { prepareCall } from '../calls/method-calls';
import { prepareMethodReference } from '../calls/method-references';
import { ERRONEOUS, type Scope } from '../names/scope';
import { resolveReturnType } from '../names/written-types';
import { prepareSwitch } from '../statements/switches';
import type { Expression } from '../typed-tree';
import { checkArrayCreation } from './arrays';
import { checkAssignment, checkIncrement } from './assignments';
import { checkCast, checkInstanceOf } from './casts';
import { prepareConditional } from './choices';
import { constant } from './folding';
import { checkAssigned, standalone, type Operand } from './operands';
import { checkBinary, checkUnary } from './operators';
import { checkThis } from './self';
import { checkVariableRead } from './variables';

export function prepare(node: ExpressionNode, scope: Scope): Operand {
  switch (node.kind) {
    case 'parenthesized':
      return prepare(node.inner, scope);
    case 'call':
      return prepareCall(node, scope);
    case 'new':
      return prepareCreation(node, scope);
    case 'lambda':
      return prepareLambda(node, scope);
    case 'methodReference':
      return prepareMethodReference(node, scope);
    case 'conditional':
      return prepareConditional(node, scope);
    case 'switch':
      return prepareSwitch(node, scope);
    default:
      return standalone(checkExpression(node, scope), node, scope);
  }
}

/** Where no type is wanted. The result may be `void`. */
export function checkExpression(node: ExpressionNode, scope: Scope): Expression {
  switch (node.kind) {
    case 'literal': {
      const type =
        node.type === 'String' ? scope.table.string : node.type === 'null' ? NULL : PRIMITIVES[node.type];
      return constant(node.value, type, scope.line(node));
    }
    case 'name':
    case 'select':
    case 'index':
      return checkVariableRead(node, scope);
    case 'this':
      return checkThis(node, scope);
    case 'super':
      return scope.error(node, 'super must be followed by a dot and a member.');
    case 'classLiteral':
      return checkClassLiteral(node, scope);
    case 'newArray':
      return checkArrayCreation(node, scope);
    case 'arrayInitializer':
      return scope.error(node, 'Braces can give a value only to a variable that is declared as an array.');
    case 'unary':
      return checkUnary(node, scope);
    case 'increment':
      return checkIncrement(node, scope);
    case 'binary':
      return checkBinary(node, scope);
    case 'assign':
      return checkAssignment(node, scope);
    case 'cast':
      return checkCast(node, scope);
    case 'instanceOf':
      return checkInstanceOf(node, scope);
    case 'erroneous':
      return ERRONEOUS;
    default:
      return prepare(node, scope).alone();
  }
}

export function checkValue(node: ExpressionNode, scope: Scope): Expression {
  const value = requireValue(checkExpression(node, scope), node, scope);
  return requireDecided(value, node, scope);
}

/** For a value that is used by its own type, with nothing to convert it to. */
export function requireDecided(value: Expression, node: Range, scope: Scope): Expression {
  if (!isGuess(value.type)) return value;
  const problem = 'We cannot infer the type of this. That is our limit, not a mistake in your code.';
  return scope.beyondLimit(node, `${problem} A cast, or a variable with a written type, settles it.`);
}

export function requireValue(expression: Expression, node: ExpressionNode, scope: Scope): Expression {
  return expression.type.kind === 'void'
    ? scope.error(node, 'This call returns nothing, so there is no value to use.')
    : expression;
}

export function checkCondition(node: ExpressionNode, scope: Scope): Expression {
  return checkAssigned(node, BOOLEAN, scope);
}

function checkClassLiteral(node: ExpressionOf<'classLiteral'>, scope: Scope): Expression {
  const { table } = scope;
  const of = resolveReturnType(node.type, scope);
  if (of.kind === 'variable') return scope.error(node, 'A type parameter has no class literal.');
  const instance = of.kind === 'void' ? table.type('java.lang.Void') : table.boxed(erasure(of));
  return {
    kind: 'classLiteral',
    of: erasure(of),
    type: table.type('java.lang.Class', instance),
    line: scope.line(node),
  };
}
