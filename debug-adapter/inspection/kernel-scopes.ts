// Java's view of the places where the kernel stops: a wrapper's call, and a happening.
import { rawType } from '../../interpreter/types/algebra/basics';
import type { ClassSymbol, LocalVariable, MethodSymbol, Program } from '../../interpreter/types/model';
import { findMethods } from '../../interpreter/types/symbols/members';
import type { KernelCall } from '../../simulator/kernel/core/activity';
import type { Happening } from '../../simulator/kernel/core/happenings';
import { PACKAGE_NAMES } from '../../simulator/packages';
import type { Build, Simulation, StackEntry } from '../../simulator/simulation-contract';
import { studentMethodBehind } from '../run/student-methods';
import { boundScope, frameScope, methodNames, outsideNames, type Names, type Scope } from './scope';

export const RESULT_NAME = 'result';

/** The subjects of each happening, with their classes. */
const SUBJECTS: Record<Happening['name'], Readonly<Record<string, string>>> = {
  pageFault: { thread: 'ThreadCB', page: 'PageTableEntry' },
  diskInterrupt: { device: 'Device', iorb: 'IORB' },
  timerInterrupt: { thread: 'ThreadCB' },
  deferredClose: { file: 'OpenFile' },
  contextSwitch: { from: 'ThreadCB', to: 'ThreadCB' },
};

export function scopeOfShown(
  simulation: Simulation,
  { happening, entry }: { happening?: Happening; entry?: StackEntry },
): Scope {
  if (happening) return happeningScope(simulation, happening);
  if (!entry) return { ...outsideNames(simulation.build.program), simulation, frame: undefined };
  return entry.kind === 'java' ? frameScope(simulation, entry.frame) : callScope(simulation, entry.call);
}

/** A wrapper's parameters, by the student's names where they wrote the method, and its `result` once it has one. */
export function callNames(build: Build, wrapper: string, hasReturned: boolean): Names {
  return remembered(build.program, `${wrapper} ${hasReturned}`, () =>
    findCallNames(build, wrapper, hasReturned),
  );
}

function findCallNames(build: Build, wrapper: string, hasReturned: boolean): Names {
  const [className, name] = wrapper.split('.');
  const owner = packageClass(build.program, className);
  const method = studentMethodBehind(build, wrapper) ?? (owner && declarationIn(owner, name));
  if (!method || !owner) return outsideNames(build.program);
  const names = methodNames(build.program, method);
  const result =
    hasReturned && method.returnType.kind !== 'void' ? [{ name: RESULT_NAME, type: method.returnType }] : [];
  return { ...names, owner, variables: [...names.variables, ...result] };
}

export function callScope(simulation: Simulation, call: KernelCall): Scope {
  const { moment, build } = simulation;
  const names = callNames(build, call.name, moment.kind === 'return' && moment.call === call);
  return boundScope(simulation, names, () => {
    const { receiver, parameters, result = null } = simulation.javaCallOf(call);
    return { receiver, values: [...parameters, result] };
  });
}

export function happeningNames(program: Program, happening: Happening['name']): Names {
  return remembered(program, happening, () => {
    const variables = Object.entries(SUBJECTS[happening]).flatMap(([name, className]): LocalVariable[] => {
      const symbol = packageClass(program, className);
      return symbol ? [{ name, type: rawType(symbol) }] : [];
    });
    return { ...outsideNames(program), variables };
  });
}

export function happeningScope(simulation: Simulation, { name, subjects }: Happening): Scope {
  const names = happeningNames(simulation.build.program, name);
  return boundScope(simulation, names, () => ({
    values: names.variables.map((variable) => {
      const subject = subjects[variable.name];
      return subject && simulation.peerOf(subject);
    }),
  }));
}

const KNOWN_NAMES = new WeakMap<Program, Map<string, Names>>();

/** A checked expression refers to its variables by identity, so each place keeps the same ones. */
function remembered(program: Program, place: string, find: () => Names): Names {
  const known = KNOWN_NAMES.get(program) ?? new Map<string, Names>();
  const names = known.get(place) ?? find();
  KNOWN_NAMES.set(program, known.set(place, names));
  return names;
}

function packageClass(program: Program, className: string): ClassSymbol | undefined {
  return PACKAGE_NAMES.map((name) => program.findClass(`osp.${name}.${className}`)).find(Boolean);
}

function declarationIn(owner: ClassSymbol, name: string): MethodSymbol | undefined {
  return [...findMethods(rawType(owner), name), ...owner.constructors].find((method) => method.name === name);
}
