// Checks statements. Each one that does something on its own line gets a span, and so is a step of the debugger.
import type { BlockNode, Range, StatementNode, StatementOf } from '../../syntax/tree';
import { isReference, ownType, UNKNOWN } from '../algebra/basics';
import { checkClasses, resolveHeaders } from '../declarations/check-classes';
import { SourceClass } from '../declarations/source-class';
import { variablesBoundBy, introduceBindings, withBindings } from '../expressions/bindings';
import { withoutImpliedCast } from '../expressions/conversions';
import { checkCondition, checkExpression, checkValue } from '../expressions/expressions';
import { breaksOutOf, canCompleteNormally } from '../flow/reachability';
import type { Scope } from '../names/scope';
import type { JumpLabel, Statement } from '../typed-tree';
import { checkJump, checkReturn, checkYield } from './jumps';
import { checkLocalVariables } from './local-variables';
import { checkForEach, checkLoop } from './loops';
import { block } from './lowering';
import { checkSwitchStatement } from './switches';
import { checkThrow, checkTry } from './try-statements';

export function checkBlock(node: BlockNode, scope: Scope): Statement {
  return block(checkStatements(node.statements, scope.child({ end: node.end })));
}

export function checkStatements(nodes: readonly StatementNode[], scope: Scope): Statement[] {
  return nodes.map((node) => checkStatement(node, scope));
}

/** `label` is given to a loop that has a name. */
export function checkStatement(node: StatementNode, scope: Scope, label: JumpLabel = {}): Statement {
  const blamed: Range = node.kind === 'variables' ? (node.variables[0]?.name ?? node) : node;
  const statement = build(node, scope, label);
  return scope.compilation.origins.has(statement) ? statement : scope.written(blamed, statement);
}

function build(node: StatementNode, scope: Scope, label: JumpLabel): Statement {
  switch (node.kind) {
    case 'block':
      return checkBlock(node, scope);
    case 'empty':
      return block([]);
    case 'expression':
      return {
        kind: 'expression',
        expression: withoutImpliedCast(checkExpression(node.expression, scope)),
        span: scope.span(node),
      };
    case 'variables':
      return checkLocalVariables(node, scope);
    case 'class':
      return checkLocalClass(node, scope);
    case 'if':
      return checkIf(node, scope);
    case 'while':
    case 'do':
    case 'for':
      return checkLoop(node, label, scope);
    case 'forEach':
      return checkForEach(node, label, scope);
    case 'labeled':
      return checkLabeled(node, scope);
    case 'switch':
      return checkSwitchStatement(node, scope);
    case 'break':
    case 'continue':
      return checkJump(node, scope);
    case 'return':
      return checkReturn(node, scope);
    case 'yield':
      return checkYield(node, scope);
    case 'throw':
      return checkThrow(node, scope);
    case 'try':
      return checkTry(node, scope);
    case 'assert':
      return checkAssert(node, scope);
    case 'synchronized':
      return checkSynchronized(node, scope);
    case 'constructorCall':
      scope.error(node, `${node.of}(...) must be the first statement of a constructor.`);
      return block([]);
  }
}

function checkIf(node: StatementOf<'if'>, scope: Scope): Statement {
  const condition = checkCondition(node.condition, scope);
  const checkBranch = (branch: StatementNode, outcome: boolean): Statement =>
    checkStatement(branch, withBindings(condition, outcome, branch, scope));
  const whenTrue = checkBranch(node.whenTrue, true);
  const whenFalse = node.whenFalse && checkBranch(node.whenFalse, false);
  for (const outcome of [true, false]) {
    const other = outcome ? whenFalse : whenTrue;
    if (other && variablesBoundBy(condition, outcome).length > 0 && !canCompleteNormally(other))
      introduceBindings(condition, outcome, scope);
  }
  return {
    kind: 'if',
    condition,
    whenTrue,
    whenFalse,
    span: scope.span({ start: node.start, end: node.condition.end }),
  };
}

/** Assertions are off, as they are on the JVM unless it is told otherwise. Only flow analysis looks inside. */
function checkAssert(node: StatementOf<'assert'>, scope: Scope): Statement {
  const condition = checkCondition(node.condition, scope);
  return { kind: 'assert', condition, detail: node.detail && checkValue(node.detail, scope) };
}

function checkLabeled(node: StatementOf<'labeled'>, scope: Scope): Statement {
  const name = node.label.text;
  const isInUse = scope
    .levels()
    .some(
      ({ level: { jump }, code }) => code === scope.code && jump?.kind === 'labeled' && jump.name === name,
    );
  if (isInUse) scope.error(node.label, `The label ${name} is already in use.`);
  const label = {};
  const loopLabel = ['while', 'do', 'for', 'forEach'].includes(node.body.kind) ? {} : undefined;
  const inner = scope.child({ jump: { kind: 'labeled', name, label, loopLabel } });
  const body = checkStatement(node.body, inner, loopLabel);
  // The variables of patterns that the statement leaves in scope.
  if (inner.variables.size > 0 && !breaksOutOf(body, label))
    for (const [variable, local] of inner.variables) scope.variables.set(variable, local);
  return { kind: 'block', statements: [body], label };
}

function checkSynchronized(node: StatementOf<'synchronized'>, scope: Scope): Statement {
  const monitor = checkValue(node.monitor, scope);
  if (!isReference(monitor.type) || monitor.type.kind === 'null')
    scope.error(node, 'synchronized needs an object to lock.');
  const span = scope.span({ start: node.start, end: node.monitor.end });
  return { kind: 'synchronized', monitor, body: checkBlock(node.body, scope), span };
}

function checkLocalClass({ declaration }: StatementOf<'class'>, scope: Scope): Statement {
  const { name } = declaration;
  const isTaken = scope
    .levels()
    .some(
      ({ types, owner, code }) => code && owner === scope.owner && types.get(name.text)?.kind === 'class',
    );
  if (isTaken) scope.error(name, `There is already a class named ${name.text} here.`);
  const symbol = new SourceClass(declaration, scope);
  const { outer } = ownType(symbol);
  for (const { types } of [scope, symbol.headerScope])
    types.set(name.text, { kind: 'class', symbol, typeArguments: [], outer });
  if (resolveHeaders(symbol.family())) checkClasses(symbol.family());
  else scope.types.set(name.text, UNKNOWN);
  return block([]);
}
