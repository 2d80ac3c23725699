// The four groups of variables that a frame shows: locals, this, statics and the kernel.
import type { JavaFrame } from '../../interpreter/execution/machine-contract';
import { formatClassName, methodName } from '../../interpreter/types/format';
import type { ClassSymbol } from '../../interpreter/types/model';
import type { Simulation } from '../../simulator/simulation-contract';
import type { ShownFrame } from '../run/call-stack';
import type { ReturnedValue } from '../run/stop';
import { studentMethodBehind } from '../run/student-methods';
import { kernelOverview } from './kernel-objects';
import { RESULT_NAME, scopeOfShown } from './kernel-scopes';
import { lookAt } from './looking';
import { childrenOf, fieldRow, javaRow, kernelRow, type Children, type Row } from './rows';
import type { Scope } from './scope';

export interface Group {
  readonly name: 'Locals' | 'This' | 'Statics' | 'Kernel';
  readonly children: Children;
}

/** `stopRows` say what the run has stopped on, and belong to the top frame alone. */
export function groupsOf(simulation: Simulation, shown: ShownFrame, stopRows: readonly Row[]): Group[] {
  const scope = scopeOfShown(simulation, shown);
  const javaFrame = shown.entry?.kind === 'java' ? shown.entry.frame : undefined;
  const receiver = lookAt(simulation, () => scope.frame?.receiver);
  const self = receiver ? [javaRow(simulation, receiver, { name: 'this', path: 'this' })] : [];
  const groups: Group[] = [
    { name: 'Locals', children: { named: () => [...stopRows, ...self, ...localRows(scope, javaFrame)] } },
  ];
  if (receiver)
    groups.push({
      name: 'This',
      children: childrenOf(simulation, receiver, { path: 'this' }) ?? { named: () => [] },
    });
  return [
    ...groups,
    { name: 'Statics', children: { named: () => staticRows(simulation, scope.owner) } },
    { name: 'Kernel', children: { named: () => kernelRows(simulation) } },
  ];
}

/** The exception in flight, and what has just been returned. */
export function stopRowsOf(simulation: Simulation, returned: ReturnedValue | undefined): Row[] {
  const { moment } = simulation;
  if (moment.kind === 'throw') return [javaRow(simulation, moment.exception, { name: 'Exception' })];
  const { method, result } =
    moment.kind === 'return'
      ? lookAt(simulation, () => simulation.javaCallOf(moment.call))
      : { method: returned?.method, result: returned?.value };
  if (!method || result === undefined || method.returnType.kind === 'void') return [];
  const written =
    moment.kind === 'return' ? studentMethodBehind(simulation.build, moment.call.name) : undefined;
  return [
    javaRow(simulation, result, {
      name: `Return value of ${methodName(written ?? method)}`,
      type: method.returnType,
    }),
  ];
}

function localRows({ simulation, variables, frame }: Scope, javaFrame: JavaFrame | undefined): Row[] {
  if (!frame) return [];
  // A call's result has a row of its own.
  const shown = javaFrame ? variables : variables.filter(({ name }) => name !== RESULT_NAME);
  return shown.map((variable) => {
    const { name, type } = variable;
    const slot = javaFrame && ({ kind: 'local', frame: javaFrame, variable } as const);
    const value = lookAt(simulation, () => frame.read(variable));
    return javaRow(simulation, value, { name, type, path: name, slot });
  });
}

/** The frame's own class first, by plain names. */
function staticRows(simulation: Simulation, owner: ClassSymbol): Row[] {
  const classes = simulation.build.program.sourceClasses.filter((type) =>
    simulation.machine.isInitialized(type),
  );
  const rowsOf = (type: ClassSymbol): Row[] =>
    type.fields
      .filter((field) => field.isStatic && !type.enumConstants.includes(field))
      .map((field) => fieldRow(simulation, null, field, type.name))
      .map((row) => (type === owner ? row : { ...row, name: `${formatClassName(type)}.${row.name}` }));
  return [...classes.filter((type) => type === owner), ...classes.filter((type) => type !== owner)].flatMap(
    rowsOf,
  );
}

function kernelRows(simulation: Simulation): Row[] {
  const { time, position, kernel } = simulation;
  const values = { time, position, ...kernelOverview(kernel) };
  return Object.entries(values).map(([name, value]) => kernelRow(simulation, name, value));
}
