// Drives dist/debug-adapter.js over the real protocol, in a process of its own, as an editor would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ProtocolClient } from '@vscode/debugadapter-testsupport/lib/protocolClient';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../project/scratch-folder';

const ADAPTER = join(__dirname, '../../dist/debug-adapter.js');
const EVENTS = ['stopped', 'output', 'breakpoint', 'exited', 'terminated', 'osp2/finished', 'osp2/findings'];
const FIXTURES = { Tasks: ['TaskCB.java'], Ports: ['PortCB.java', 'Message.java'] };
/** Short runs, in which all that the tests wait for happens early and often. */
const PARAMETERS = {
  Tasks: [
    'SimulationLength 40000',
    'ThreadLifeExpectancy 600',
    'AverageNumberOfTasks 3',
    'AverageNumberOfThreads 8',
  ],
  Ports: ['SimulationLength 40000', 'PortEventPercentage 90'],
};

type Conditions = Pick<DebugProtocol.SourceBreakpoint, 'condition' | 'hitCondition' | 'logMessage'>;
/** A line goes by a piece of its text. */
type LineBreakpoint = string | ({ at: string } & Conditions);
type EventBreakpoint = string | ({ name: string } & Conditions);

interface Setup {
  fixture?: keyof typeof FIXTURES;
  /** Replacements in the fixture's first file. */
  edits?: Record<string, string>;
  lines?: LineBreakpoint[];
  events?: EventBreakpoint[];
  filters?: string[];
  attributes?: Record<string, unknown>;
}

/** Launches, sets the breakpoints, and runs to the first stop or the end. */
export async function debug(setup: Setup = {}) {
  const session = await connect(setup);
  await session.launch(setup.attributes);
  for (const breakpoint of [
    ...(await session.breakAtLines(...(setup.lines ?? []))),
    ...(await session.breakOnEvents(...(setup.events ?? []))),
  ]) {
    expect(breakpoint.message).toBeUndefined();
  }
  if (setup.filters) await session.request('setExceptionBreakpoints', { filters: setup.filters });
  await session.move('configurationDone');
  return session;
}

/** Goes only as far as the `initialized` event. */
export async function connect({ fixture = 'Tasks', edits = {} }: Setup = {}, initialize = {}) {
  const files = FIXTURES[fixture].map((name) => [
    name,
    readFileSync(join(__dirname, 'fixtures', name), 'utf8'),
  ]);
  const folder = scratchFolder({
    ...Object.fromEntries(files),
    'Misc/params.osp': PARAMETERS[fixture].join('\n'),
  });
  const session = new DebugSession(folder, join(folder, FIXTURES[fixture][0]));
  session.edit(edits);
  const initialized = once(session, 'initialized');
  session.capabilities = await session.request('initialize', { adapterID: 'osp2', ...initialize });
  await initialized;
  return session;
}

export class DebugSession extends ProtocolClient {
  readonly process = spawn(process.execPath, [ADAPTER], { stdio: ['pipe', 'pipe', 'inherit'] });
  readonly events: DebugProtocol.Event[] = [];
  capabilities: DebugProtocol.Capabilities = {};
  /** Undefined once the run has ended. */
  stop: DebugProtocol.StoppedEvent['body'] | undefined;

  constructor(
    readonly folder: string,
    readonly file: string,
  ) {
    super();
    this.connect(this.process.stdout, this.process.stdin);
    for (const name of EVENTS) this.on(name, (event) => this.events.push(event));
    onTestFinished(() => void this.process.kill());
  }

  async request(command: string, parameters = {}) {
    return (await this.send(command, parameters)).body;
  }

  launch(attributes = {}) {
    return this.request('launch', { project: this.folder, ...attributes });
  }

  edit(edits: Record<string, string>) {
    let text = readFileSync(this.file, 'utf8');
    for (const [before, after] of Object.entries(edits)) {
      expect(text).toContain(before);
      text = text.replace(before, after);
    }
    writeFileSync(this.file, text);
  }

  lineOf(text: string) {
    const index = this.sourceLines().findIndex((line) => line.includes(text));
    expect(index, `a line with ${text}`).not.toBe(-1);
    return index + 1;
  }

  async breakAtLines(...asked: LineBreakpoint[]): Promise<DebugProtocol.Breakpoint[]> {
    const breakpoints = asked
      .map((each) => (typeof each === 'string' ? { at: each } : each))
      .map(({ at, ...conditions }) => ({ line: this.lineOf(at), ...conditions }));
    return (await this.request('setBreakpoints', { source: { path: this.file }, breakpoints })).breakpoints;
  }

  async breakOnEvents(...asked: EventBreakpoint[]): Promise<DebugProtocol.Breakpoint[]> {
    const breakpoints = asked.map((each) => (typeof each === 'string' ? { name: each } : each));
    return (await this.request('setFunctionBreakpoints', { breakpoints })).breakpoints;
  }

  /** Sets one data breakpoint, on the variable at a path, and clears the other breakpoints. */
  async watch(path: string[], conditions: Conditions = {}) {
    const variablesReference = await this.referenceOf(path.slice(0, -1));
    const information = await this.request('dataBreakpointInfo', { variablesReference, name: path.at(-1) });
    const { breakpoints } = await this.request('setDataBreakpoints', {
      breakpoints: [{ dataId: information.dataId, ...conditions }],
    });
    expect(breakpoints[0], information.description).toMatchObject({ verified: true });
    await this.breakAtLines();
    await this.breakOnEvents();
  }

  /** Sends a request that sets the run going, and waits until it stops or ends. */
  async move(command: string, parameters = {}) {
    const arrival = this.arrival();
    await this.request(command, { threadId: this.stop?.threadId, ...parameters });
    return arrival;
  }

  arrival() {
    return new Promise<typeof this.stop>((resolve) => {
      const arrive = (event: DebugProtocol.Event) => {
        this.off('stopped', arrive).off('terminated', arrive);
        resolve((this.stop = event.event === 'stopped' ? event.body : undefined));
      };
      this.on('stopped', arrive).on('terminated', arrive);
    });
  }

  /** Makes the moves in turn, and gives the source text at which each has stopped. */
  async linesAfter(...commands: string[]) {
    const lines = [];
    for (const command of commands) {
      await this.move(command);
      lines.push(await this.line());
    }
    return lines;
  }

  async frames(threadId = this.stop?.threadId): Promise<DebugProtocol.StackFrame[]> {
    return (await this.request('stackTrace', { threadId })).stackFrames;
  }

  async frameNames(threadId?: number) {
    return (await this.frames(threadId)).map(({ name }) => name);
  }

  /** The source text at the top frame. */
  async line() {
    const [top] = await this.frames();
    return top.source ? this.sourceLines()[top.line - 1].trim() : `<${top.name}>`;
  }

  async evaluate(expression: string, { depth = 0, context = 'watch', threadId = this.stop?.threadId } = {}) {
    const frameId = (await this.frames(threadId))[depth].id;
    return (await this.request('evaluate', { expression, frameId, context })).result;
  }

  /** A path begins with the name of a scope of the top frame. */
  async referenceOf([scopeName, ...names]: string[]): Promise<number> {
    const { scopes } = await this.request('scopes', { frameId: (await this.frames())[0].id });
    let reference = scopes.find(({ name }) => name === scopeName).variablesReference;
    for (const name of names) {
      const child = (await this.children(reference)).find((each) => each.name === name);
      expect(child, `a variable named ${name}`).toBeDefined();
      reference = child!.variablesReference;
    }
    return reference;
  }

  async children(variablesReference: number, paging = {}): Promise<DebugProtocol.Variable[]> {
    return (await this.request('variables', { variablesReference, ...paging })).variables;
  }

  async values(...path: string[]) {
    const children = await this.children(await this.referenceOf(path));
    return Object.fromEntries(children.map(({ name, value }) => [name, value]));
  }

  async set(path: string[], value: string) {
    const variablesReference = await this.referenceOf(path.slice(0, -1));
    return (await this.request('setVariable', { variablesReference, name: path.at(-1), value })).value;
  }

  snapshot() {
    return this.request('osp2/panel', { query: { kind: 'snapshot' } });
  }

  async position(): Promise<number> {
    return (await this.snapshot()).position;
  }

  /** All that a user can see of the present. The panel's timeline is left out, as it also shows the future. */
  async state() {
    const frames = await this.frames();
    const variables = [];
    for (const { id } of frames) {
      for (const scope of (await this.request('scopes', { frameId: id })).scopes) {
        variables.push(await this.tree(scope.variablesReference, scope.name === 'Kernel' ? 1 : 2));
      }
    }
    return {
      threads: (await this.request('threads')).threads,
      frames: frames.map(({ name, line }) => ({ name, line })),
      variables,
      panel: { ...(await this.snapshot()), timeline: undefined },
    };
  }

  bodiesOf(event: string) {
    return this.events.filter((each) => each.event === event).map(({ body }) => body);
  }

  output(category: string) {
    return this.bodiesOf('output')
      .flatMap((body) => (body.category === category ? body.output : []))
      .join('');
  }

  /** Clears the breakpoints, and runs to the end. */
  async finish() {
    await this.breakAtLines();
    await this.breakOnEvents();
    await this.request('setDataBreakpoints', { breakpoints: [] });
    while (this.stop) await this.move('continue');
    expect(this.output('stderr')).not.toContain('debugger has failed');
    return this.bodiesOf('osp2/finished').at(-1).report;
  }

  private async tree(reference: number, depth: number): Promise<unknown[]> {
    const rows = [];
    for (const { name, value, variablesReference } of await this.children(reference)) {
      // This row tells how the user has come here, and is no part of the run.
      if (name.startsWith('Return value')) continue;
      rows.push([
        name,
        value,
        variablesReference && depth > 1 ? await this.tree(variablesReference, depth - 1) : [],
      ]);
    }
    return rows;
  }

  private sourceLines() {
    return readFileSync(this.file, 'utf8').split(/\r?\n/);
  }
}
