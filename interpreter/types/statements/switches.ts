// Switch statements and switch expressions, with colons or with arrows (JLS 14.11, 15.28).
import {
  isStatementExpression,
  lastCharacterOf,
  type CaseNode,
  type ExpressionNode,
  type StatementOf,
} from '../../syntax/tree';
import { classPartsOf, INT, isString, primitiveOf, upperBound } from '../algebra/basics';
import { isSubtype } from '../algebra/subtyping';
import { prepareChoice } from '../expressions/choices';
import { coerce } from '../expressions/conversions';
import { checkValue } from '../expressions/expressions';
import { valueOf } from '../expressions/folding';
import { checkAssigned, type Operand, type PendingResult } from '../expressions/operands';
import { canCompleteNormally } from '../flow/reachability';
import { formatType } from '../format';
import type { ClassSymbol, Type } from '../model';
import { noteMemberUse } from '../names/access';
import type { JumpTarget, Scope } from '../names/scope';
import type { Statement, SwitchCase } from '../typed-tree';
import { checkStatement, checkStatements } from './statements';

type SwitchNode = StatementOf<'switch'>;
type Switch = Statement & { kind: 'switch' };

export function checkSwitchStatement(node: SwitchNode, scope: Scope): Statement {
  const span = scope.span({ start: node.start, end: node.selector.end });
  return { ...checkSwitch(node, { kind: 'switch', label: {} }, scope), span };
}

export function prepareSwitch(node: SwitchNode, scope: Scope): Operand {
  const results: PendingResult[] = [];
  const label = {};
  const statement = checkSwitch(node, { kind: 'switchExpression', label, results }, scope);
  const cases = withDefault(statement, node, scope);
  if (results.length === 0) scope.error(node, 'This switch expression yields no value.');
  node.cases.forEach((written, index) => {
    const mustEnd = written.isArrow || index === cases.length - 1;
    if (mustEnd && canCompleteNormally({ kind: 'block', statements: cases[index].statements })) {
      scope.error(
        lastCharacterOf(written.isArrow ? written : node),
        'This case ends without yielding a value.',
      );
    }
  });
  return prepareChoice(
    node,
    results.map(({ operand }) => operand),
    scope,
    (values, type) => {
      results.forEach((result, index) => (result.statement.value = values[index]));
      return {
        kind: 'yielding',
        label,
        statements: [{ ...statement, label: {}, cases }],
        type,
        line: scope.line(node),
      };
    },
  );
}

/** In a switch that covers a whole enum, the last case may as well be the default. */
function withDefault({ cases, selector }: Switch, node: SwitchNode, scope: Scope): readonly SwitchCase[] {
  if (cases.some(({ isDefault }) => isDefault)) return cases;
  const covered = new Set(cases.flatMap(({ values }) => values));
  const missing = enumOf(selector.type)?.enumConstants.filter(({ name }) => !covered.has(name));
  if (missing?.length !== 0 && selector.type.kind !== 'unknown') {
    scope.error(
      node,
      `A switch expression must cover every value. Add ${missing ? `${missing[0].name} or ` : ''}a default.`,
    );
  }
  return cases.map((each, index) => ({ ...each, isDefault: index === cases.length - 1 }));
}

function enumOf(type: Type): ClassSymbol | undefined {
  return classPartsOf(type).find(({ symbol }) => symbol.kind === 'enum')?.symbol;
}

function checkSwitch(node: SwitchNode, jump: JumpTarget, outer: Scope): Switch {
  let selector = checkValue(node.selector, outer);
  const primitive = primitiveOf(selector.type);
  const on = enumOf(selector.type) ? 'enum' : isString(upperBound(selector.type)) ? 'string' : 'int';
  if (on === 'int' && selector.type.kind !== 'unknown' && !(primitive && isSubtype(primitive, INT))) {
    selector = outer.error(
      node.selector,
      `A switch works on int, char, String and enums, but not on ${formatType(selector.type)}.`,
    );
  }
  const { type } = selector;
  const scope = outer.child({ jump, end: node.end });
  const seen = new Set<number | string | undefined>();
  const noteLabel = (value: number | string | undefined, range: CaseNode | ExpressionNode): void => {
    if (seen.has(value))
      scope.error(
        range,
        value === undefined ? 'This switch already has a default.' : 'This switch already has this case.',
      );
    seen.add(value);
  };
  const cases = node.cases.map((written): SwitchCase => {
    if (written.isDefault) noteLabel(undefined, written);
    const values = written.labels.flatMap((label) => {
      const value = checkLabel(label, type, scope);
      if (value !== undefined) noteLabel(value, label);
      return value ?? [];
    });
    return { values, isDefault: written.isDefault, statements: checkCaseBody(written, jump, scope) };
  });
  return {
    kind: 'switch',
    label: jump.label,
    on,
    selector: on === 'int' ? coerce(selector, INT, scope.table) : selector,
    cases,
  };
}

function checkLabel(node: ExpressionNode, type: Type, scope: Scope): number | string | undefined {
  if (type.kind === 'unknown') return undefined;
  const enumeration = enumOf(type);
  if (enumeration) {
    if (node.kind === 'name') scope.observer?.lookingUp?.(scope, node.name, { kind: 'type', type });
    const constant = enumeration.enumConstants.find(
      ({ name }) => node.kind === 'name' && node.name.text === name,
    );
    if (constant) noteMemberUse(constant, node, scope);
    else
      scope.error(
        node,
        `A case here must be a constant of ${enumeration.name}, with nothing before its name.`,
      );
    return constant?.name;
  }
  const label = checkAssigned(node, primitiveOf(type) ?? upperBound(type), scope);
  const value = valueOf(label);
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (label.type.kind !== 'unknown')
    scope.error(node, 'A case must be a constant: a literal, or a final variable that is set to one.');
  return undefined;
}

function checkCaseBody({ isArrow, statements }: CaseNode, jump: JumpTarget, scope: Scope): Statement[] {
  const [body] = statements;
  if (!isArrow || !body) return checkStatements(statements, scope);
  if (jump.kind === 'switchExpression') {
    return [
      checkStatement(
        body.kind === 'expression'
          ? { kind: 'yield', start: body.start, end: body.end, value: body.expression }
          : body,
        scope,
      ),
    ];
  }
  if (body.kind === 'expression' && !isStatementExpression(body.expression))
    scope.error(body, 'This is not a statement.');
  return [checkStatement(body, scope), { kind: 'break', label: jump.label }];
}
