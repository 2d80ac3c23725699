// Runs Java as the debug adapter does, and asks the panel's questions of it.
import { expect } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { buildProject } from '../../simulator/build';
import type { PackageName } from '../../simulator/packages';
import { createSimulation } from '../../simulator/simulation';
import type { Build, Moment, RunOptions, Simulation, StackEntry } from '../../simulator/simulation-contract';
import { answerQuery } from '../../simulator/view/answer-query';
import type { PanelAnswer, PanelQuery } from '../../simulator/view/queries';
import { RunHistory } from '../../simulator/view/run-history';
import { STOCK_PARAMETERS } from '../../simulator/workload/parameter-catalogue';
import type { Parameters } from '../../simulator/workload/parameters';

export class WatchedSimulation {
  readonly history = new RunHistory();
  simulation: Simulation;

  constructor(
    private readonly build: Build,
    private readonly options: RunOptions,
  ) {
    this.simulation = createSimulation(build, options);
    this.history.follow(this.simulation);
  }

  runTo(isWanted: (moment: Moment) => boolean) {
    const moment = this.simulation.advance({ watcher: isWanted });
    expect(isWanted(moment), `the run ended first: ${JSON.stringify(this.simulation.findings)}`).toBe(true);
  }

  runToCall(name: string, kind: 'call' | 'return' = 'call') {
    this.runTo((moment) => moment.kind === kind && moment.call.name === name);
  }

  /** Stops at every `stride`th moment until the run ends. */
  *stops(stride: number) {
    while (this.simulation.advance({ until: this.simulation.position + stride }).kind !== 'end') yield;
  }

  goBackTo(position: number) {
    this.simulation = createSimulation(this.build, this.options);
    this.simulation.advance({ until: position });
    this.history.follow(this.simulation);
  }

  /** Through JSON, as the answer reaches the page. */
  ask<Query extends PanelQuery>(
    query: Query,
    focus?: StackEntry,
  ): Extract<PanelAnswer, { kind: Query['kind'] }> {
    return JSON.parse(JSON.stringify(answerQuery(this.simulation, this.history, query, focus)));
  }

  view<Name extends PackageName>(view: Name) {
    return this.ask({ kind: 'snapshot', view }).views[view]!;
  }
}

/** With no files, every module is built in. */
export async function watch(files: Record<string, string> = {}, parameters: Partial<Parameters> = {}) {
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const { build, findings } = buildProject(await loadParser(), sources);
  expect(findings.filter((finding) => finding.severity === 'error')).toEqual([]);
  return new WatchedSimulation(build!, {
    seed: 1,
    parameters: { ...STOCK_PARAMETERS, SimulationLength: 60_000, ...parameters },
  });
}
