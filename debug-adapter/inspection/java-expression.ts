// Java that the user has typed. A condition is evaluated thousands of times, so it is checked once for each
// set of names that it meets.
import { checkDebuggerExpression, type ExpressionScope } from '../../interpreter/compile';
import type { Value } from '../../interpreter/execution/values';
import type { JavaParser } from '../../interpreter/syntax/parser';
import type { Type } from '../../interpreter/types/model';
import type { CheckedExpression } from '../../interpreter/types/typed-tree';
import { API } from '../../simulator/bridge/api-table';
import { Refusal } from '../refusal';
import { runJava, type Manner } from './looking';
import type { Names, Scope } from './scope';

/** The whole API can be named in any frame, whatever its file imports. */
const IMPORTS = [...new Set(API.map(({ packageName }) => packageName)), 'osp.Utilities.GlobalVariables'];

export class JavaExpression {
  /** The outcome is the compiler's complaint, if it has one. */
  private readonly checks: { readonly names: Names; readonly outcome: CheckedExpression | string }[] = [];

  constructor(
    private readonly parser: JavaParser,
    readonly text: string,
    private readonly expectedType?: Type,
  ) {}

  problemIn(names: Names): string | undefined {
    const outcome = this.check(names);
    return typeof outcome === 'string' ? outcome : undefined;
  }

  typeIn(names: Names): Type {
    return this.requireChecked(names).expression.type;
  }

  /** Undefined for a `void` call. Whatever goes wrong is thrown as a refusal. */
  evaluate(scope: Scope, manner: Manner = 'look'): Value | undefined {
    const checked = this.requireChecked(scope);
    const { simulation, frame } = scope;
    return runJava(simulation, manner, () => simulation.machine.evaluate(checked, frame));
  }

  private requireChecked(names: Names): CheckedExpression {
    const outcome = this.check(names);
    if (typeof outcome === 'string') throw new Refusal(outcome);
    return outcome;
  }

  private check(names: Names): CheckedExpression | string {
    const known = this.checks.find((check) => areSame(check.names, names));
    if (known) return known.outcome;
    const { program, owner, isStatic, variables } = names;
    const scope = { ...expressionScopeOf(names), expectedType: this.expectedType };
    const result = checkDebuggerExpression(this.parser, program, this.text, scope);
    const outcome = Array.isArray(result) ? result[0].message : result;
    // Without the rest of a scope, which would keep its whole replay alive.
    this.checks.push({ names: { program, owner, isStatic, variables }, outcome });
    return outcome;
  }
}

export function expressionScopeOf({ owner, isStatic, variables }: Names): ExpressionScope {
  return { owner, isStatic, variables, imports: IMPORTS };
}

function areSame(first: Names, second: Names): boolean {
  return (
    first.owner === second.owner &&
    first.isStatic === second.isStatic &&
    first.variables.length === second.variables.length &&
    first.variables.every((variable, index) => variable === second.variables[index])
  );
}
