// From the name of a function breakpoint to the kernel events, or the student's methods, that it means.
import { KERNEL_EVENTS } from '../../simulator/bridge/kernel-events';
import { HAPPENINGS, type Happening } from '../../simulator/kernel/core/happenings';
import type { Build } from '../../simulator/simulation-contract';
import { Refusal } from '../refusal';
import { studentMethods, type CallEvent } from '../run/student-methods';

export function isHappening(name: string): name is Happening['name'] {
  return Object.hasOwn(HAPPENINGS, name);
}

/**
 * A bare name means the student's classes that have it, and otherwise every class that has it. A package
 * before it and `()` after it add nothing.
 */
export function callEventsNamed(build: Build, name: string): CallEvent[] {
  const shortName = name.replace(/^osp\.\w+\.(?=.+\.)|\(\)$/g, '');
  const isMeant = (event: { name: string }): boolean =>
    event.name === shortName || event.name.endsWith(`.${shortName}`);
  const methods = studentMethods(build).filter(isMeant);
  if (methods.length > 0) return methods;
  const builtIn = KERNEL_EVENTS.filter(isMeant);
  if (builtIn.length > 0) return builtIn;
  throw new Refusal(`No kernel event or method of yours is named "${name}".${suggestionFor(name)}`);
}

function suggestionFor(name: string): string {
  const essence = (text: string): string => text.toLowerCase().replace(/^.*\.|do_|[\s_()]/g, '');
  const near = KERNEL_EVENTS.filter((event) => essence(event.name) === essence(name)).map(
    (event) => event.name,
  );
  return near.length > 0
    ? ` Did you mean ${near.join(' or ')}?`
    : ` Write a name such as do_kill, TaskCB.do_kill, do_kill:return or pageFault.`;
}
