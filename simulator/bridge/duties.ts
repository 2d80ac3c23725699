// Matches the methods that the kernel calls with the student's declarations.
import type { ClassSymbol, MethodSymbol, Program, Type } from '../../interpreter/types/model';
import { nameOf, type ApiClass, type Duty } from './api-declaration';

export function studentClass(program: Program, api: ApiClass): ClassSymbol | undefined {
  const type = program.findClass(`${api.packageName}.${api.name}`);
  return type?.native ? undefined : type;
}

/** The class's methods or constructors of the duty's name, those of source superclasses too. */
export function candidatesFor(type: ClassSymbol, duty: Duty): MethodSymbol[] {
  const name = nameOf(duty.signature);
  if (name === type.name) return [...type.constructors];
  const inherited =
    type.superclass && !type.superclass.symbol.native ? candidatesFor(type.superclass.symbol, duty) : [];
  return [...type.methods.filter((method) => method.name === name), ...inherited];
}

/** The JVM links by name, parameters and result, and the kernel calls from another package. */
export function findDuty(type: ClassSymbol, duty: Duty): MethodSymbol | undefined {
  const wanted = duty.signature.replace(/ \w+(?=[,)])/g, '');
  return candidatesFor(type, duty).find((method) => linkedForm(method) === wanted);
}

/** As `public static TaskCB do_create()`, without the parameters' names. */
export function linkedForm(method: MethodSymbol): string {
  const parameters = method.parameters.map((parameter) => erasedName(parameter.type)).join(', ');
  const isConstructor = method.owner.constructors.includes(method);
  const head = isConstructor ? [method.owner.name] : [erasedName(method.returnType), method.name];
  const modifiers = [method.access !== 'package' && method.access, method.isStatic && 'static'];
  return `${[...modifiers, ...head].filter(Boolean).join(' ')}(${parameters})`;
}

function erasedName(type: Type): string {
  if (type.kind === 'class') return type.symbol.name;
  if (type.kind === 'array') return `${erasedName(type.element)}[]`;
  return 'name' in type ? type.name : type.kind;
}
