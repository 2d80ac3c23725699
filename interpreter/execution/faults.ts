// The exceptions that the JVM itself throws, with its messages.
import type { Type } from '../types/model';
import type { Frame } from './frame';
import type { Runtime } from './native';
import type { JavaThrow } from './signals';
import { runtimeName } from './type-names';
import type { JavaObject } from './values';

/** Operands do not keep the frame's line up to date, so each names its own when it fails. */
export function fault(frame: Frame, line: number, name: string, message?: string): JavaThrow {
  frame.line = line;
  return frame.machine.exception(`java.lang.${name}`, message);
}

function homeOf(type: Type): string {
  if (type.kind === 'array') return homeOf(type.element);
  const isPlatform = type.kind !== 'class' || type.symbol.packageName.startsWith('java.');
  return isPlatform ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

export function castFailure(runtime: Runtime, object: JavaObject, target: Type): JavaThrow {
  const actual = runtime.typeOf(object);
  const [from, to] = [runtimeName(actual), runtimeName(target)];
  const homes =
    homeOf(actual) === homeOf(target)
      ? `${from} and ${to} are in ${homeOf(target)}`
      : `${from} is in ${homeOf(actual)}; ${to} is in ${homeOf(target)}`;
  return runtime.exception(
    'java.lang.ClassCastException',
    `class ${from} cannot be cast to class ${to} (${homes})`,
  );
}
