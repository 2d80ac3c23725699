// Infers type arguments (JLS 18). One inference spans a call and the generic calls nested in its arguments.
// Subtyping gathers the bounds; this file orders the lambdas that wait on them, and picks the solutions.
import type { Type, TypeVariable } from '../model';
import {
  componentsOf,
  current,
  erasure,
  isCapture,
  isInferenceVariable,
  mentions,
  type InferenceVariable,
} from './basics';
import { greatestLowerBound, leastUpperBound } from './bounds';
import { guessWithin } from './doubt';
import { bind, substitute, type Bindings } from './substitution';
import { isCompatible, isSameType } from './subtyping';

/** Work that needs some types to be known: a lambda's body needs those of its parameters. */
interface Postponed {
  readonly needs: readonly Type[];
  /** The type that the work may teach us about. */
  readonly informs: Type;
  readonly run: () => void;
}

export function isProper(type: Type): boolean {
  return !mentions(type, isInferenceVariable);
}

function unsolvedIn(type: Type): InferenceVariable[] {
  const known = current(type);
  return isInferenceVariable(known) ? [known] : componentsOf(known).flatMap(unsolvedIn);
}

/** A capture of `? extends T` cannot be the solution of that T, for it would then be its own bound. */
function isBoundedBy(type: Type, variable: Type): boolean {
  const known = current(type);
  if (known.kind === 'intersection') return known.parts.some((part) => isBoundedBy(part, variable));
  if (!isCapture(known)) return known === variable;
  const { bounds, lowerBound } = known;
  return (
    bounds.some((bound) => isBoundedBy(bound, variable)) ||
    (lowerBound !== undefined && current(lowerBound) === variable)
  );
}

export class Inference {
  private readonly variables: InferenceVariable[] = [];
  private readonly postponed: Postponed[] = [];
  private readonly solving = new Set<InferenceVariable>();

  constructor(private readonly object: Type) {}

  /** Adds a fresh variable for each type parameter to the bindings that their bounds are read through. */
  introduce(parameters: readonly TypeVariable[], outer: Bindings): Bindings {
    const fresh = parameters.map(({ name }): InferenceVariable => ({
      kind: 'variable',
      name,
      bounds: [this.object],
      equal: [],
      lower: [],
      upper: [],
    }));
    const bindings = new Map([...outer, ...bind(parameters, fresh)]);
    parameters.forEach(({ bounds }, index) => {
      for (const bound of bounds) isCompatible(fresh[index], substitute(bound, bindings));
    });
    this.variables.push(...fresh);
    return bindings;
  }

  postpone(work: Postponed): void {
    this.postponed.push(work);
  }

  /** An attempt that fails leaves no work behind. */
  attempt<Result>(action: () => Result | undefined): Result | undefined {
    const { length } = this.postponed;
    const result = action();
    if (result === undefined) this.postponed.length = length;
    return result;
  }

  /** Notes that the variables in a type have bounds which we could not gather. */
  doubt(type: Type): void {
    for (const variable of unsolvedIn(type)) variable.isDoubtful = true;
  }

  /** Runs the postponed work, and solves every variable. */
  complete(): void {
    while (this.postponed.length > 0) {
      // Work that forces no early choice goes first, since it may have a bearing on the choices.
      const unforced = this.postponed.findIndex((work) => work.needs.every(isProper));
      const ready = unforced >= 0 ? unforced : this.postponed.findIndex((work) => !this.awaitsOthers(work));
      const [work] = this.postponed.splice(Math.max(ready, 0), 1);
      for (const type of work.needs) this.solve(type);
      work.run();
    }
    const isGrounded = (variable: InferenceVariable): boolean =>
      [...variable.equal, ...variable.lower].some(isProper);
    for (const variable of this.variables.filter(isGrounded)) this.solve(variable);
    for (const variable of this.variables) this.solve(variable);
  }

  /** Solves the variables in a type with what is known so far. */
  solve(type: Type): Type {
    for (const variable of unsolvedIn(type)) {
      if (variable.solution || this.solving.has(variable)) continue;
      this.solving.add(variable);
      const chosen = this.choose(variable);
      const solution = isBoundedBy(chosen, variable) ? guessWithin(this.object) : chosen;
      this.solving.delete(variable);
      // Passes the choice on to the variables that this one bounds.
      isSameType(variable, solution);
      variable.solution = solution;
      variable.bounds = [solution];
    }
    return substitute(type);
  }

  private awaitsOthers(work: Postponed): boolean {
    const open = new Set(work.needs.flatMap(unsolvedIn).filter(({ equal }) => !equal.some(isProper)));
    for (const { equal, lower } of open) {
      for (const related of [...equal, ...lower].flatMap(unsolvedIn)) open.add(related);
    }
    return this.postponed.some(
      (other) => other !== work && unsolvedIn(other.informs).some((each) => open.has(each)),
    );
  }

  private choose(variable: InferenceVariable): Type {
    const proper = (bounds: Type[]): Type[] => bounds.filter(isProper).map((bound) => substitute(bound));
    const solveInside = (bounds: Type[]): void => {
      for (const bound of [...bounds]) if (!isInferenceVariable(current(bound))) this.solve(bound);
    };
    const { equal, lower, upper } = variable;
    if (!equal.some(isProper)) solveInside([...equal, ...lower]);
    if (![...equal, ...lower].some(isProper)) {
      for (const wider of upper.map(current).filter(isInferenceVariable)) {
        if (wider.lower.some(isProper)) this.solve(wider);
      }
      solveInside(upper);
    }
    if (equal.some(isProper)) return proper(equal)[0];
    // An exception type that nothing is known to be of need not be caught (JLS 18.4).
    if (variable.isDoubtful || (variable.isThrown && !lower.some(isProper)))
      return guessWithin(greatestLowerBound(proper(upper), this.object));
    if (lower.some(isProper)) return leastUpperBound(proper(lower), this.object);
    // What is left improper mentions the variable itself, as in `T extends Comparable<T>`.
    const recursive = upper.filter((bound) => !isProper(bound) && current(bound).kind === 'class');
    return greatestLowerBound([...proper(upper), ...recursive.map(erasure)], this.object);
  }
}
