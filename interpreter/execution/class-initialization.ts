// A class's static fields in one run, and its initialisation on first use (JLS 12.4.2).
import type { ClassLayout } from './layout';
import type { VirtualMachine } from './machine';
import { JavaThrow, type Routine } from './signals';
import type { Value } from './values';

export interface ClassState {
  /** A class is `usable` from the moment that its initialiser starts, as the initialiser uses it too. */
  status: 'untouched' | 'usable' | 'failed';
  readonly statics: Value[];
}

export const INITIALIZER_ERROR = 'java.lang.ExceptionInInitializerError';

export function createClassState(layout: ClassLayout): ClassState {
  return {
    status: layout.needsInitialization ? 'untouched' : 'usable',
    statics: layout.staticDefaults.slice(),
  };
}

/** What must run before the class is used, if anything. */
export function pendingInitialization(
  machine: VirtualMachine,
  layout: ClassLayout,
): Routine<void> | undefined {
  return machine.stateOf(layout).status === 'usable' ? undefined : initialize(machine, layout);
}

function* initialize(machine: VirtualMachine, layout: ClassLayout): Routine<void> {
  const state = machine.stateOf(layout);
  const { binaryName, staticInitializer } = layout.symbol;
  if (state.status === 'usable') return;
  if (state.status === 'failed')
    throw machine.exception('java.lang.NoClassDefFoundError', `Could not initialize class ${binaryName}`);
  machine.willChange();
  state.status = 'usable';
  try {
    for (const prerequisite of layout.prerequisites) yield* initialize(machine, prerequisite);
    if (staticInitializer) yield* machine.invoke(staticInitializer, null, []);
  } catch (error) {
    if (!(error instanceof JavaThrow)) throw error;
    state.status = 'failed';
    if (machine.isInstance(error.exception, 'java.lang.Error')) throw error;
    const wrapper = machine.exception(INITIALIZER_ERROR);
    wrapper.exception.state.cause = error.exception;
    throw wrapper;
  }
}
