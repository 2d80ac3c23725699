// The JDK's name for a class that we declare, read from its header without starting the checker.
import type { NativeClass } from '../../interpreter/execution/native';

export function binaryNameOf({ packageName, header }: NativeClass): string {
  const [, name] = /(?:class|interface|enum) ([\w.]+)/.exec(header)!;
  return `${packageName}.${name.replaceAll('.', '$')}`;
}
