// From `initialize` to `disconnect`. The run begins once both `launch` and `configurationDone` have come.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { loadParser } from '../../host/java-parser';
import { loadProject } from '../../host/load-project';
import { DEFAULT_SEED } from '../../simulator/check';
import { reportOf } from '../../simulator/report/report';
import { EXCEPTION_FILTERS } from '../breakpoints/exception-trigger';
import type { LaunchAttributes } from '../custom-messages';
import type { Adapter, Handlers } from '../protocol/adapter';
import { announceExit, announceReport, findingLine } from '../protocol/ending';
import { QuietRefusal, Refusal } from '../refusal';
import { announceBreakpoints, setExceptionFilters } from './breakpoints';
import { checkAttributes, checkScenario } from './launch-attributes';

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportsStepBack: true,
  supportsRestartFrame: true,
  supportsFunctionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsExceptionInfoRequest: true,
  supportsExceptionFilterOptions: true,
  exceptionBreakpointFilters: EXCEPTION_FILTERS.map((filter) => ({ ...filter, supportsCondition: true })),
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsCompletionsRequest: true,
  completionTriggerCharacters: ['.'],
};

export const LIFECYCLE_REQUESTS = {
  initialize(adapter, parameters: DebugProtocol.InitializeRequestArguments) {
    if (parameters.pathFormat === 'uri') throw new Refusal('The OSP 2 debugger takes paths, not URIs.');
    // The parser loads while the client is still talking. If that fails, the launch will say so.
    loadParser().catch(() => undefined);
    const { client } = adapter;
    client.firstLine = parameters.linesStartAt1 === false ? 0 : 1;
    client.firstColumn = parameters.columnsStartAt1 === false ? 0 : 1;
    setExceptionFilters(
      adapter,
      EXCEPTION_FILTERS.filter((filter) => filter.default),
    );
    setImmediate(() => client.send('initialized', undefined));
    return CAPABILITIES;
  },

  launch,

  configurationDone(adapter) {
    if (adapter.isConfigured) return;
    adapter.isConfigured = true;
    beginIfReady(adapter);
  },

  /**
   * Reads the sources and parameters again. If they cannot run, the session ends but the request succeeds:
   * VS Code stops following a session whose restart has failed, and would show its last stop for ever.
   */
  async restart(adapter, parameters: { arguments?: Partial<LaunchAttributes> }) {
    try {
      await launch(adapter, { ...adapter.attributes, ...parameters.arguments });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error instanceof QuietRefusal) return;
      adapter.client.say(error.message, undefined, 'stderr');
      setImmediate(() => announceExit(adapter.client, 'invalid'));
    }
  },

  async terminate(adapter) {
    await adapter.launched?.abandonMove();
    setImmediate(() => adapter.client.send('terminated', undefined));
  },

  async disconnect(adapter) {
    await adapter.launched?.abandonMove();
    adapter.exit();
  },
} satisfies Handlers;

async function launch(adapter: Adapter, given: Partial<LaunchAttributes>): Promise<void> {
  const attributes = checkAttributes(given);
  const { seed = DEFAULT_SEED, scenario, userOption, params } = attributes;
  await adapter.launched?.abandonMove();
  adapter.launched = undefined;
  adapter.attributes = attributes;
  const { folder, build, parameters, findings } = await loadProject(attributes.project, { params });
  if (!build) {
    const report = reportOf(findings);
    // An editor stops listening when a launch fails, so only the exit comes after the response.
    announceReport(adapter.client, { folder, report, writtenFiles: {} });
    setImmediate(() => announceExit(adapter.client, report.verdict));
    throw new QuietRefusal(findingLine(report.findings[0]));
  }
  checkScenario(scenario, build);
  const parser = await loadParser();
  adapter.load({ folder, build, parser, findings, options: { parameters, seed, scenario, userOption } });
  announceBreakpoints(adapter);
  beginIfReady(adapter);
}

function beginIfReady(adapter: Adapter): void {
  if (!adapter.isConfigured || !adapter.launched) return;
  const stopsOnEntry = adapter.attributes?.stopOnEntry && !adapter.attributes.noDebug;
  adapter.move((pilot, signal) => (stopsOnEntry ? pilot.enter(signal) : pilot.resume(signal)));
}
