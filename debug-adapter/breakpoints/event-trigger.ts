// Stops on a kernel event: `do_kill`, `TaskCB.do_kill`, `do_kill:return` or `pageFault`.
import { KernelObject } from '../../simulator/kernel/core/kernel-object';
import type { Happening } from '../../simulator/kernel/core/happenings';
import type { Build } from '../../simulator/simulation-contract';
import { callNames, callScope, happeningNames, happeningScope } from '../inspection/kernel-scopes';
import { frameScope, methodNames, type Names } from '../inspection/scope';
import { Refusal } from '../refusal';
import type { CallEvent } from '../run/student-methods';
import type { CheckedConditions, Conditions, Trigger } from './breakpoint';
import type { Site } from './breakpoint-book';
import { problemWith, readConditions, requireCompiles } from './conditions';
import { callEventsNamed, isHappening } from './event-names';

/** The protocol has no field for an event's log message, so it may follow the name. */
const EVENT_SYNTAX = /^(?<name>[^]*?)(?<onReturn>:return)?(?::log\s+(?<message>[^]+))?$/;

const REMOVAL_EVENTS = ['TaskCB.do_removeThread', 'TaskCB.do_removePort', 'TaskCB.do_removeFile'];

export function eventTrigger({ build, parser }: Site, text: string, typed: Conditions): Trigger {
  const { name = '', onReturn, message } = EVENT_SYNTAX.exec(text.trim())?.groups ?? {};
  const conditions = readConditions(parser, { ...typed, logMessage: message ?? typed.logMessage });
  if (isHappening(name)) {
    if (onReturn) throw new Refusal(`${name} is not a call, so it has no return.`);
    return happeningTrigger(build, name, conditions);
  }
  const events = callEventsNamed(build, name);
  return onReturn ? returnTrigger(build, events, conditions) : entryTrigger(build, events, conditions);
}

/** Stops where the thread, port or file with this label is about to leave its task. */
export function removalTrigger(build: Build, label: string): Trigger {
  const events = REMOVAL_EVENTS.flatMap((name) => callEventsNamed(build, name));
  const entry = entryTrigger(build, events, {});
  return {
    kind: 'event',
    startProbe(replay) {
      const probe = entry.startProbe(replay);
      return {
        sees(moment) {
          const occurrence = probe.sees(moment);
          const removed = occurrence && replay.simulation.activity?.calls.at(-1)?.parameters[0];
          if (!occurrence || !(removed instanceof KernelObject) || removed.label !== label) return undefined;
          return { ...occurrence, note: `${label} is being removed from its task` };
        },
      };
    },
  };
}

function happeningTrigger(
  { program }: Build,
  name: Happening['name'],
  conditions: CheckedConditions,
): Trigger {
  requireCompiles(conditions, happeningNames(program, name));
  return {
    kind: 'event',
    ...conditions,
    startProbe: ({ simulation }) => ({
      sees: (moment) =>
        moment.kind === 'happening' && moment.happening.name === name
          ? { scope: () => happeningScope(simulation, moment.happening) }
          : undefined,
    }),
  };
}

/** Stops on the first statement of the student's method, or else as the wrapper calls the built-in module. */
function entryTrigger(build: Build, named: CallEvent[], conditions: CheckedConditions): Trigger {
  const events = whereCompiles(named, conditions, ({ method, wrapper = '' }) =>
    method ? methodNames(build.program, method) : callNames(build, wrapper, false),
  );
  const methods = new Set(events.map(({ method }) => method));
  const wrappers = new Set(events.map(({ method, wrapper }) => (method ? undefined : wrapper)));
  return {
    kind: 'event',
    ...conditions,
    startProbe: ({ simulation }) => ({
      sees(moment) {
        if (moment.kind === 'call') {
          return wrappers.has(moment.call.name)
            ? { scope: () => callScope(simulation, moment.call) }
            : undefined;
        }
        if (moment.kind !== 'step') return undefined;
        const { frame } = moment;
        const isEntry = frame.stepsTaken === 1 && !frame.isLambda && methods.has(frame.method);
        return isEntry ? { scope: () => frameScope(simulation, frame) } : undefined;
      },
    }),
  };
}

function returnTrigger(build: Build, named: CallEvent[], conditions: CheckedConditions): Trigger {
  const wrapped = named.flatMap(({ wrapper }) => wrapper ?? []);
  if (wrapped.length === 0) {
    throw new Refusal(
      `The kernel does not call ${named[0].name}. Stop inside it, and step out to see its result.`,
    );
  }
  const wrappers = new Set(whereCompiles(wrapped, conditions, (wrapper) => callNames(build, wrapper, true)));
  return {
    kind: 'event',
    ...conditions,
    startProbe: ({ simulation }) => ({
      sees: (moment) =>
        moment.kind === 'return' && wrappers.has(moment.call.name)
          ? { scope: () => callScope(simulation, moment.call) }
          : undefined,
    }),
  };
}

/** A name that several classes have is narrowed to those in which its condition makes sense. */
function whereCompiles<Event>(
  events: Event[],
  conditions: CheckedConditions,
  namesOf: (event: Event) => Names,
): Event[] {
  const fitting = events.filter((event) => !problemWith(conditions, namesOf(event)));
  if (fitting.length === 0) requireCompiles(conditions, namesOf(events[0]));
  return fitting;
}
