// Showing variables, setting them, and choosing one to watch.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { dataTargetOf } from '../breakpoints/data-target';
import { groupsOf, stopRowsOf, type Group } from '../inspection/frame-groups';
import type { Children, Row } from '../inspection/rows';
import { setVariable } from '../inspection/set-variable';
import type { Adapter, Container, Handlers } from '../protocol/adapter';
import { describeRow } from '../protocol/variable-description';
import { Refusal } from '../refusal';
import { activityWithId, frameAt, type FrameAddress } from '../run/frame-address';

/** For a client that does not ask in pages. */
const UNPAGED_LIMIT = 10_000;

export const VARIABLE_REQUESTS = {
  scopes(adapter, { frameId }: DebugProtocol.ScopesArguments): DebugProtocol.ScopesResponse['body'] {
    const { simulation } = adapter.debuggee.timeline;
    const address = adapter.addressOf(frameId);
    const scopes = groupsAt(adapter, address).map(({ name, children }) => ({
      name,
      presentationHint: name === 'Locals' ? 'locals' : undefined,
      variablesReference: adapter.containers.add({ children, simulation, address }),
      indexedVariables: children.indexedCount || undefined,
      expensive: false,
    }));
    return { scopes };
  },

  variables(adapter, { variablesReference, filter, start = 0, count }: DebugProtocol.VariablesArguments) {
    const container = adapter.containers.require(variablesReference);
    const { children } = container;
    const named = filter === 'indexed' ? [] : children.named();
    const total = named.length + (filter === 'named' ? 0 : (children.indexedCount ?? 0));
    const [from, to] = [Math.max(start, 0), Math.min(total, start + (count || UNPAGED_LIMIT))];
    const firstIndex = Math.max(from - named.length, 0);
    const indices = Array.from(
      { length: to - named.length - firstIndex },
      (_, offset) => firstIndex + offset,
    );
    const rows = [...named.slice(from, to), ...(children.indexed?.(indices) ?? [])];
    return { variables: rows.map((row) => describeRow(adapter, row, container)) };
  },

  async setVariable(adapter, { variablesReference, name, value }: DebugProtocol.SetVariableArguments) {
    const { debuggee } = adapter;
    debuggee.requireStop();
    const container = containerInRun(adapter, variablesReference);
    const { slot } = rowNamed(container.children, name);
    await setVariable(debuggee.timeline, debuggee.launch.parser, {
      slot,
      text: value,
      address: container.address,
    });
    debuggee.breakpoints.forgetLogged();
    return describeRow(adapter, rowNamed(container.children, name), container);
  },

  dataBreakpointInfo(
    adapter,
    parameters: DebugProtocol.DataBreakpointInfoArguments,
  ): DebugProtocol.DataBreakpointInfoResponse['body'] {
    const { variablesReference, name, frameId } = parameters;
    try {
      const row = variablesReference
        ? rowNamed(containerInRun(adapter, variablesReference).children, name)
        : rowAtPath(groupsAt(adapter, adapter.addressOf(frameId)), name);
      const target = dataTargetOf(adapter.debuggee.timeline.present, row);
      return {
        dataId: String(adapter.dataTargets.add(target)),
        description: target.description,
        accessTypes: ['write'],
      };
    } catch (error) {
      if (error instanceof Refusal) return { dataId: null, description: error.message };
      throw error;
    }
  },
} satisfies Handlers;

function groupsAt({ debuggee }: Adapter, address: FrameAddress): Group[] {
  const { present, simulation } = debuggee.timeline;
  const isTop = address.depth === 0 && activityWithId(simulation, address.activityId) === simulation.activity;
  return groupsOf(
    simulation,
    frameAt(present, address),
    isTop ? stopRowsOf(simulation, debuggee.stop?.returned) : [],
  );
}

function containerInRun(adapter: Adapter, reference: number): Container {
  const container = adapter.containers.require(reference);
  if (container.simulation !== adapter.debuggee.timeline.simulation) {
    throw new Refusal('This value comes from a copy of the run.');
  }
  return container;
}

function rowNamed(children: Children | undefined, name: string): Row {
  const index = Number(/^\[(\d+)\]$/.exec(name)?.[1]);
  const row =
    index < (children?.indexedCount ?? 0)
      ? children?.indexed?.([index])[0]
      : children?.named().find((each) => each.name === name);
  if (!row) throw new Refusal(`There is no variable "${name}" here.`);
  return row;
}

/** A path through the tree of variables, such as `thread.status`. */
function rowAtPath(groups: readonly Group[], path: string): Row {
  const [first, ...rest] = path.trim().split('.');
  const roots = { named: () => groups.flatMap(({ children }) => children.named()) };
  const qualified = roots.named().find(({ path: known }) => known === path.trim());
  return qualified ?? rest.reduce((row, name) => rowNamed(row.children, name), rowNamed(roots, first));
}
