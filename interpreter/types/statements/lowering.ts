// The statements that the checker writes itself. They have no span, so they are no steps of the debugger.
import type { LocalVariable, Type } from '../model';
import type { Expression, Statement, Variable } from '../typed-tree';

export function block(statements: readonly Statement[]): Statement {
  return { kind: 'block', statements };
}

/** Its declaration, and a use of it. */
export function temporary(
  name: string,
  value: Expression,
  type: Type = value.type,
): [Statement & { kind: 'declare' }, Variable] {
  const variable: LocalVariable = { name, type };
  return [
    { kind: 'declare', variable, value },
    { kind: 'local', variable, type, line: value.line },
  ];
}
