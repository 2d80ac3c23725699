// Loops. A for-each is lowered to a loop over an index or an iterator (JLS 14.12 to 14.14).
import type { Range, StatementOf } from '../../syntax/tree';
import { INT, upperBound } from '../algebra/basics';
import { projected, capture } from '../algebra/capture';
import { asSuper } from '../algebra/substitution';
import { callImplicitly } from '../calls/method-calls';
import { checkVariableModifiers } from '../declarations/modifiers';
import { variablesBoundBy, introduceBindings, withBindings } from '../expressions/bindings';
import { withoutImpliedCast } from '../expressions/conversions';
import { checkCondition, checkExpression, checkValue } from '../expressions/expressions';
import { arithmetic, compare, constant } from '../expressions/folding';
import { assignOperand, standalone } from '../expressions/operands';
import { breaksOutOf } from '../flow/reachability';
import { formatType } from '../format';
import { ERRONEOUS, type Scope } from '../names/scope';
import { isVar, resolveType } from '../names/written-types';
import type { Expression, JumpLabel, Statement } from '../typed-tree';
import { block, temporary } from './lowering';
import { checkStatement, checkStatements } from './statements';

export function checkLoop(
  node: StatementOf<'while' | 'do' | 'for'>,
  label: JumpLabel,
  outer: Scope,
): Statement {
  const scope = outer.child({ end: node.end });
  const initializers = node.kind === 'for' ? checkStatements(node.initializers, scope) : [];
  const testsFirst = node.kind !== 'do';
  const checkTest = (): Expression | undefined => node.condition && checkCondition(node.condition, scope);
  const early = testsFirst ? checkTest() : undefined;
  const inner = withBindings(early, true, node, scope);
  const updates =
    node.kind === 'for'
      ? node.updates.map((update) => withoutImpliedCast(checkExpression(update, inner)))
      : [];
  const body = checkStatement(node.body, inner.child({ jump: { kind: 'loop', label } }));
  const condition = testsFirst ? early : checkTest();

  if (variablesBoundBy(condition, false).length > 0 && !breaksOutOf(body, label))
    introduceBindings(condition, false, outer);
  const header = {
    start: node.start,
    end: node.kind === 'while' ? node.condition.end : node.start + 'for'.length,
  };
  const span = scope.span(node.kind === 'while' ? header : (node.condition ?? header));
  const loop: Statement = { kind: 'loop', label, condition, testsFirst, body, updates, span };
  return initializers.length === 0 ? loop : block([...initializers, loop]);
}

/** How a for-each goes through its source. */
interface Traversal {
  readonly setUp: readonly (Statement & { kind: 'declare' })[];
  readonly condition: Expression;
  readonly element: Expression;
  readonly updates: readonly Expression[];
}

export function checkForEach(node: StatementOf<'forEach'>, label: JumpLabel, outer: Scope): Statement {
  const scope = outer.child({ end: node.end });
  const { setUp, condition, element, updates } = traverse(checkValue(node.source, scope), node.source, scope);
  const { name, type: written, modifiers } = node.variable;
  checkVariableModifiers(node.variable, scope);
  const type = isVar(written) ? projected(element.type) : resolveType(written, scope);
  const value = assignOperand(standalone(element, node.source, scope), type, scope, ` for ${name.text}`);
  const variable = scope.declare(name, type, { isFinal: modifiers.keywords.has('final') });
  const body = block([
    { kind: 'declare', variable, value },
    checkStatement(node.body, scope.child({ jump: { kind: 'loop', label } })),
  ]);
  const span = scope.span({ start: node.start, end: node.source.end });
  const loop: Statement = {
    kind: 'loop',
    label,
    condition,
    testsFirst: true,
    body,
    updates,
    span: scope.span({ start: name.start, end: node.source.end }),
  };
  return block([
    ...setUp.map((declaration, index) => (index === 0 ? { ...declaration, span } : declaration)),
    loop,
  ]);
}

function traverse(source: Expression, range: Range, scope: Scope): Traversal {
  const type = upperBound(source.type);
  const line = scope.line(range);
  if (type.kind === 'array') {
    const [declareArray, array] = temporary('array', source);
    const [declareIndex, index] = temporary('index', constant(0, INT, line));
    const next = arithmetic('+', { kind: 'previous', type: INT, line }, constant(1, INT, line), INT, line);
    return {
      setUp: [declareArray, declareIndex],
      condition: compare('<', index, { kind: 'length', array, type: INT, line }, line),
      element: { kind: 'element', array, index, type: capture(type.element), line },
      updates: [{ kind: 'update', target: index, value: next, yields: 'new', type: INT, line }],
    };
  }
  const iterable = asSuper(capture(type), scope.table.type('java.lang.Iterable').symbol);
  if (!iterable) {
    if (type.kind !== 'unknown')
      scope.error(range, `A for-each loop needs an array or an Iterable, but this is ${formatType(type)}.`);
    return { setUp: [], condition: ERRONEOUS, element: ERRONEOUS, updates: [] };
  }
  const [declare, iterator] = temporary(
    'iterator',
    callImplicitly(
      type.kind === 'class' ? source : { ...source, type: iterable },
      'iterator',
      [],
      range,
      scope,
    ),
  );
  return {
    setUp: [declare],
    condition: callImplicitly(iterator, 'hasNext', [], range, scope),
    element: callImplicitly(iterator, 'next', [], range, scope),
    updates: [],
  };
}
