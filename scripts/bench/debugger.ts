// Times the debugger over the real protocol, on the example TaskCB and the stock parameters. Needs a build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProtocolClient } from '@vscode/debugadapter-testsupport/lib/protocolClient';
import { STOCK_PARAMETERS } from '../../simulator/workload/parameter-catalogue';
import { median } from './processes';

const SESSIONS = 7;
const STEPS = 5;
/** Between two presses of a key. */
const THINKING_MILLISECONDS = 300;

class Session extends ProtocolClient {
  private readonly adapter = spawn(process.execPath, ['dist/debug-adapter.js'], { stdio: 'pipe' });

  constructor() {
    super();
    this.connect(this.adapter.stdout, this.adapter.stdin);
  }

  async launch(): Promise<void> {
    await this.send('initialize', { adapterID: 'osp2' });
    await this.send('launch', { project: resolve('examples/tasks') });
    await this.send('setFunctionBreakpoints', { breakpoints: [{ name: 'do_kill' }] });
    await this.move('configurationDone');
    await this.send('setFunctionBreakpoints', { breakpoints: [] });
  }

  /** Until an editor has all that it draws at a stop. */
  async move(command: string, parameters = {}): Promise<void> {
    await Promise.all([once(this, 'stopped'), this.send(command, parameters)]);
    await this.send('threads');
    const frameId = (await this.send('stackTrace', {})).body.stackFrames[0].id;
    const [{ variablesReference }] = (await this.send('scopes', { frameId })).body.scopes;
    await this.send('variables', { variablesReference });
    await this.send('osp2/panel', { query: { kind: 'snapshot' }, frameId });
  }

  async end(): Promise<void> {
    await Promise.all([once(this.adapter, 'exit'), this.send('disconnect')]);
  }
}

/** Medians, in milliseconds. */
export async function measureDebugger(): Promise<Record<string, number>> {
  const samples: Record<string, number[]> = {};
  async function time(figure: string, action: () => Promise<void>): Promise<void> {
    await sleep(THINKING_MILLISECONDS);
    const start = performance.now();
    await action();
    (samples[figure] ??= []).push(performance.now() - start);
  }
  for (let round = 0; round < SESSIONS; round++) {
    let session!: Session;
    await time('Launch to first stop', () => (session = new Session()).launch());
    for (let step = 0; step < STEPS; step++) await time('Step, with the panel', () => session.move('next'));
    await session.move('osp2/travel', { time: STOCK_PARAMETERS.SimulationLength });
    for (let step = 0; step < STEPS; step++)
      await time('Step back at the end', () => session.move('stepBack'));
    await session.send('setFunctionBreakpoints', { breakpoints: [{ name: 'do_kill' }] });
    await time('Reverse at the end', () => session.move('reverseContinue'));
    await session.end();
  }
  return Object.fromEntries(
    Object.entries(samples).map(([figure, times]) => [figure, Math.round(median(times))]),
  );
}
