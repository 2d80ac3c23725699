// Setting breakpoints of every kind.
import { resolve } from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Conditions, Trigger } from '../breakpoints/breakpoint';
import type { BookEntry, Site, Wish } from '../breakpoints/breakpoint-book';
import { dataTrigger } from '../breakpoints/data-trigger';
import { eventTrigger, removalTrigger } from '../breakpoints/event-trigger';
import { ExceptionTriggers, type ExceptionFilter } from '../breakpoints/exception-trigger';
import { lineTrigger } from '../breakpoints/line-trigger';
import type { CustomRequests } from '../custom-messages';
import type { Adapter, Handlers } from '../protocol/adapter';
import { canonicalPath } from '../protocol/client';
import { Refusal } from '../refusal';

interface Answer {
  readonly breakpoints: DebugProtocol.Breakpoint[];
}

export const BREAKPOINT_REQUESTS = {
  setBreakpoints(adapter, { source, breakpoints, lines }: DebugProtocol.SetBreakpointsArguments) {
    const path = canonicalPath(source?.path ?? '');
    const asked: DebugProtocol.SourceBreakpoint[] = breakpoints ?? lines?.map((line) => ({ line })) ?? [];
    return replace(adapter, `lines of ${path}`, asked, (site, breakpoint) =>
      lineTrigger(site, fileAt(site, path), adapter.client.lineFrom(breakpoint.line), breakpoint),
    );
  },

  setFunctionBreakpoints: (
    adapter,
    { breakpoints = [] }: { breakpoints?: ({ name: string } & Conditions)[] },
  ) =>
    replace(adapter, 'events', breakpoints, (site, breakpoint) =>
      eventTrigger(site, breakpoint.name, breakpoint),
    ),

  setDataBreakpoints: (adapter, { breakpoints = [] }: DebugProtocol.SetDataBreakpointsArguments) =>
    replace(adapter, 'data', breakpoints, (site, breakpoint) => {
      const target = adapter.dataTargets.find(Number(breakpoint.dataId));
      if (!target) throw new Refusal('The object that this watched belongs to an earlier run.');
      if (breakpoint.accessType === 'read') throw new Refusal('Only changes can be watched.');
      return dataTrigger(site, target, breakpoint);
    }),

  setExceptionBreakpoints(
    adapter,
    { filters = [], filterOptions = [] }: DebugProtocol.SetExceptionBreakpointsArguments,
  ) {
    adapter.hasChosenFilters = true;
    return setExceptionFilters(adapter, [
      ...filters.map((filter) => ({ filter })),
      ...filterOptions.map(({ filterId, condition }) => ({ filter: filterId, condition })),
    ]);
  },

  'osp2/breakOnRemoval'(adapter, { label, enabled }: CustomRequests['osp2/breakOnRemoval']['arguments']) {
    replace(adapter, `removal of ${label}`, enabled ? [label] : [], ({ build }) =>
      removalTrigger(build, label),
    );
  },
} satisfies Handlers;

export function setExceptionFilters(adapter: Adapter, filters: readonly ExceptionFilter[]): Answer {
  // They work as a set, so none is kept from the last one.
  adapter.setBreakpoints('exceptions', []);
  const triggers = new ExceptionTriggers();
  return replace(adapter, 'exceptions', filters, ({ build }, filter) => triggers.triggerFor(build, filter));
}

/** Tells the client where its breakpoints lie in a new build. */
export function announceBreakpoints(adapter: Adapter): void {
  for (const entry of adapter.book.entries) {
    // It has not asked for the default filters, and has no ids for them.
    if (entry.breakpoint?.kind === 'exception' && !adapter.hasChosenFilters) continue;
    adapter.client.send('breakpoint', { reason: 'changed', breakpoint: describe(adapter, entry) });
  }
}

function replace<Asked>(
  adapter: Adapter,
  group: string,
  asked: readonly Asked[],
  bind: (site: Site, asked: Asked) => Trigger,
): Answer {
  const wishes = asked.map((each): Wish => ({ key: JSON.stringify(each), bind: (site) => bind(site, each) }));
  return { breakpoints: adapter.setBreakpoints(group, wishes).map((entry) => describe(adapter, entry)) };
}

function describe(
  { client, site }: Adapter,
  { id, breakpoint, problem }: BookEntry,
): DebugProtocol.Breakpoint {
  if (problem !== undefined) return { id, verified: false, reason: 'failed', message: problem };
  if (!breakpoint || !site)
    return { id, verified: false, reason: 'pending', message: 'The project has not been compiled yet.' };
  if (!breakpoint.place) return { id, verified: true };
  const { source, line } = client.placeOf(site.folder, breakpoint.place);
  return { id, verified: true, source, line };
}

function fileAt({ build, folder }: Site, path: string): string {
  const source = build.sources.find((each) => canonicalPath(resolve(folder, each.path)) === path);
  if (!source) throw new Refusal(`This file is not part of the project that is running, in ${folder}.`);
  return source.path;
}
