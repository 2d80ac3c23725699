// What an expression can name.
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import type { JavaObject, Value } from '../../interpreter/execution/values';
import type { ClassSymbol, LocalVariable, MethodSymbol, Program } from '../../interpreter/types/model';
import type { Simulation } from '../../simulator/simulation-contract';
import { Refusal } from '../refusal';

/** Enough to compile an expression. */
export interface Names {
  readonly program: Program;
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  readonly variables: readonly LocalVariable[];
}

/** Enough to evaluate one. */
export interface Scope extends Names {
  readonly simulation: Simulation;
  readonly frame: JavaFrame | undefined;
}

/** The receiver, and a value for each variable in order. */
interface Bindings {
  readonly receiver?: JavaObject;
  readonly values?: readonly Value[];
}

/** At the start of a method. */
export function methodNames(program: Program, method: MethodSymbol): Names {
  const { owner, isStatic, body, parameters } = method;
  return { program, owner, isStatic, variables: body?.parameters ?? parameters };
}

/** Outside any frame, the student's first class lends its imports and statics. */
export function outsideNames(program: Program): Names {
  return { program, owner: program.sourceClasses[0], isStatic: true, variables: [] };
}

export function frameScope(simulation: Simulation, frame: JavaFrame): Scope {
  const { owner } = frame.method;
  const { program } = simulation.build;
  return { program, owner, isStatic: !frame.receiver, variables: frame.variables(), simulation, frame };
}

/**
 * A scope where no Java is running. `bind` is called during each evaluation, because making the peer of a
 * kernel record at any other time would change the run.
 */
export function boundScope(simulation: Simulation, names: Names, bind: () => Bindings): Scope {
  const { owner, variables } = names;
  const frame: JavaFrame = {
    // The machine only asks it for the class of `this`.
    method: owner.constructors.at(0) ?? owner.methods[0],
    isLambda: false,
    file: '',
    line: 0,
    column: 0,
    stepsTaken: 0,
    variables: () => [...variables],
    write() {
      throw new Refusal("The arguments of the kernel's frames cannot be set.");
    },
    get receiver() {
      return bind().receiver;
    },
    read: (variable: LocalVariable) => bind().values?.[variables.indexOf(variable)] ?? null,
  };
  return { ...names, simulation, frame };
}
