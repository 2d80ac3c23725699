// The student's methods by name, each with the kernel's wrapper that calls it, if one does.
import { CONSTRUCTOR_NAME, type ClassSymbol, type MethodSymbol } from '../../interpreter/types/model';
import { KERNEL_EVENTS } from '../../simulator/bridge/kernel-events';
import type { Build } from '../../simulator/simulation-contract';

/** Has a wrapper, a method of the student's, or both. */
export interface CallEvent {
  readonly name: string;
  readonly wrapper?: string;
  readonly method?: MethodSymbol;
}

export function studentMethodBehind(build: Build, wrapper: string): MethodSymbol | undefined {
  return studentMethods(build).find((event) => event.wrapper === wrapper)?.method;
}

const STUDENT_METHODS = new WeakMap<Build, CallEvent[]>();

export function studentMethods(build: Build): CallEvent[] {
  const events = STUDENT_METHODS.get(build) ?? build.program.sourceClasses.flatMap(methodsOf);
  STUDENT_METHODS.set(build, events);
  return events;
}

function methodsOf(owner: ClassSymbol): CallEvent[] {
  return [...owner.methods, ...owner.constructors]
    .filter((method) => method.body?.span)
    .map((method) => {
      const name = `${owner.name}.${method.name}`;
      const wrapper = KERNEL_EVENTS.find((event) => event.name === name)?.wrapper;
      return { name, method, wrapper: wrapper ?? (method.name === CONSTRUCTOR_NAME ? name : undefined) };
    });
}
