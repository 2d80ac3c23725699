// Checked exceptions: each must be caught or declared, and each catch of one must have something to catch (JLS 11.2).
import type { Range } from '../../syntax/tree';
import { classPartsOf, isInferenceVariable, rawType } from '../algebra/basics';
import { ancestorsOf } from '../algebra/bounds';
import { isSubtype } from '../algebra/subtyping';
import { formatType } from '../format';
import type { ClassSymbol, LocalVariable, Type } from '../model';
import type { Local, Scope } from '../names/scope';
import type { CatchClause, Statement } from '../typed-tree';
import { childrenOf, type TreeNode } from './children';
import { canCompleteNormally } from './reachability';

interface Thrown {
  readonly type: Type;
  readonly range: Range;
}

const UNCHECKED = ['java.lang.RuntimeException', 'java.lang.Error'];
const COVERING_UNCHECKED = ['java.lang.Exception', 'java.lang.Throwable'];

export function isChecked(type: Type): boolean {
  const parts = classPartsOf(type);
  const isUnchecked = ({ binaryName }: ClassSymbol): boolean => UNCHECKED.includes(binaryName);
  return parts.length > 0 && !parts.some(({ symbol }) => ancestorsOf(symbol).some(isUnchecked));
}

export class ExceptionFlow {
  /** What rethrowing a catch's own variable throws, which is only what the try could (JLS 11.2.2). */
  private readonly rethrown = new Map<LocalVariable, Type[]>();

  constructor(private readonly scope: Scope) {}

  check(statements: readonly Statement[], allowed: readonly Type[], advice: string): void {
    for (const { type, range } of statements.flatMap((statement) => this.thrownBy(statement))) {
      if (!isChecked(type) || allowed.some((each) => isInferenceVariable(each) || isSubtype(type, each)))
        continue;
      this.scope.error(range, `This can throw ${formatType(type)}, which is a checked exception. ${advice}`);
    }
  }

  private thrownBy(node: TreeNode): Thrown[] {
    const { origins, thrownTypes } = this.scope.compilation;
    if (node.kind === 'try') return this.thrownByTry(node);
    if (node.kind === 'lambda') {
      this.check(node.body.statements, thrownTypes.get(node) ?? [], 'Catch it inside the lambda.');
      return [];
    }
    const inner = childrenOf(node).flatMap((child) => this.thrownBy(child));
    const own = node.kind === 'throw' ? this.thrownByThrow(node) : thrownTypes.get(node);
    const range = own && origins.get(node);
    const isTracked = (type: Type): boolean => type.kind === 'unknown' || isChecked(type);
    return range ? [...inner, ...own.filter(isTracked).map((type) => ({ type, range }))] : inner;
  }

  private thrownByThrow({ exception }: Statement & { kind: 'throw' }): Type[] {
    const variable: Local | undefined = exception.kind === 'local' ? exception.variable : undefined;
    return (variable && !variable.isReassigned && this.rethrown.get(variable)) || [exception.type];
  }

  private thrownByTry({ body, catches, finallyBlock }: Statement & { kind: 'try' }): Thrown[] {
    const all = this.thrownBy(body);
    let uncaught = all;
    const fromHandlers: Thrown[] = [];
    for (const clause of catches) {
      // The lowering of a resource catches everything, and either throws it on or suppresses it.
      if (!this.scope.compilation.origins.has(clause)) continue;
      this.checkCatchable(clause, all);
      const types = clause.caught.map(rawType);
      const arriving = uncaught.flatMap(({ type }) =>
        types.flatMap((caught) =>
          isSubtype(type, caught) ? [type] : isSubtype(caught, type) ? [caught] : [],
        ),
      );
      this.rethrown.set(clause.variable, arriving);
      uncaught = uncaught.filter(({ type }) => !types.some((caught) => isSubtype(type, caught)));
      fromHandlers.push(...this.thrownBy(clause.body));
    }
    if (!finallyBlock) return [...uncaught, ...fromHandlers];
    const passing = canCompleteNormally(finallyBlock) ? [...uncaught, ...fromHandlers] : [];
    return [...passing, ...this.thrownBy(finallyBlock)];
  }

  private checkCatchable(clause: CatchClause, thrown: readonly Thrown[]): void {
    const range = this.scope.compilation.origins.get(clause);
    for (const caught of clause.caught.map(rawType)) {
      if (!range || !isChecked(caught) || COVERING_UNCHECKED.includes(caught.symbol.binaryName)) continue;
      if (thrown.some(({ type }) => isSubtype(type, caught) || isSubtype(caught, type))) continue;
      this.scope.error(
        { ...range, end: range.start + 'catch'.length },
        `Nothing in this try can throw ${caught.symbol.name}, so it cannot be caught here.`,
      );
    }
  }
}
