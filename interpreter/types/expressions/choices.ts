// The type of an expression that chooses among several values: a conditional or a switch (JLS 15.25, 15.28.1).
import type { ExpressionOf, Range } from '../../syntax/tree';
import { areIdentical, BOOLEAN, primitiveOf, UNKNOWN } from '../algebra/basics';
import { leastUpperBound } from '../algebra/bounds';
import { capture } from '../algebra/capture';
import { substitute } from '../algebra/substitution';
import { isSubtype } from '../algebra/subtyping';
import type { Type } from '../model';
import type { Scope } from '../names/scope';
import type { Expression } from '../typed-tree';
import { withBindings } from './bindings';
import { coerce, isNumeric, narrowsAsConstant, promote } from './conversions';
import { checkCondition, prepare } from './expressions';
import { conditional } from './folding';
import { standalone, type Operand } from './operands';

export function prepareConditional(node: ExpressionOf<'conditional'>, scope: Scope): Operand {
  const condition = checkCondition(node.condition, scope);
  const branches = [node.whenTrue, node.whenFalse].map((branch, index) =>
    prepare(branch, withBindings(condition, index === 0, branch, scope)),
  );
  const choice = prepareChoice(node, branches, scope, ([whenTrue, whenFalse], type) =>
    conditional(condition, whenTrue, whenFalse, type, scope.line(node)),
  );
  const types = branches.map(({ expression }) => expression?.type ?? UNKNOWN);
  // Numbers and booleans are promoted whatever is wanted of them, which is why `true ? 1 : 2.0` is 1.0.
  const isPrimitive =
    types.every((type) => primitiveOf(type) || type.kind === 'null') && types.some(primitiveOf);
  return isPrimitive ? standalone(choice.alone(), node, scope) : choice;
}

/** `build` receives the branches, all converted to one type. */
export function prepareChoice(
  node: Range,
  branches: readonly Operand[],
  scope: Scope,
  build: (values: Expression[], type: Type) => Expression,
): Operand {
  const functions = branches.flatMap(({ functional }) => functional ?? []);
  const functional = {
    get results(): Operand[] {
      return functions.flatMap(({ results }) => results);
    },
  };
  return {
    node,
    branches,
    functional: functions.length > 0 ? functional : undefined,
    hasExplicitFunction: functions.length > 0 && branches.every((branch) => branch.hasExplicitFunction),
    fit(target, inference, context) {
      const finishes = branches.flatMap((branch) => branch.fit(target, inference, context) ?? []);
      if (finishes.length < branches.length) return undefined;
      return () =>
        build(
          finishes.map((finish) => finish()),
          substitute(target),
        );
    },
    alone() {
      const values = branches.map((branch) => {
        const value = branch.alone();
        return value.type.kind === 'void'
          ? scope.error(branch.node, 'This call returns nothing, but a value is needed.')
          : value;
      });
      const type = commonType(values, scope);
      return build(
        values.map((value) => coerce(value, type, scope.table)),
        type,
      );
    },
    isIntricate: () => branches.some((branch) => branch.isIntricate?.()),
    describe: () => [...new Set(branches.map((branch) => branch.describe()))].join(' or '),
  };
}

function commonType(values: readonly Expression[], { table }: Scope): Type {
  const types = values.map(({ type }) => type);
  if (types.every((type) => areIdentical(type, types[0]))) return types[0] ?? UNKNOWN;
  const primitives = types.map(primitiveOf);
  if (primitives.every((type) => type === BOOLEAN)) return BOOLEAN;
  if (!primitives.every(isNumeric))
    return capture(
      leastUpperBound(
        types.map((type) => table.boxed(type)),
        table.object,
      ),
    );
  const holdsAll = (candidate: Type): boolean =>
    values.every(
      (value, index) =>
        isSubtype(primitives[index], candidate) ||
        (primitives[index].name === 'int' && narrowsAsConstant(value, candidate)),
    );
  return primitives.filter(({ name }) => name !== 'int').find(holdsAll) ?? promote(...primitives);
}
