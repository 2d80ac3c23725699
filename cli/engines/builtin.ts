// One run on the built-in engine, with its output, its log and its files sent where the user asked.
import { closeSync, writeFileSync } from 'node:fs';
import { loadProject, type Project } from '../../host/load-project';
import { openOutput, saveWrittenFiles, writing } from '../../host/output-files';
import { DEFAULT_SEED } from '../../simulator/check';
import { counted } from '../../simulator/formats/figures';
import { printable } from '../../simulator/formats/printable';
import { formatLogEntry } from '../../simulator/kernel/core/log';
import { scenariosFor } from '../../simulator/kernel/scenario-catalogue';
import { reportOf } from '../../simulator/report/report';
import { nameOfRun } from '../../simulator/report/summary';
import { createSimulation } from '../../simulator/simulation';
import type { Simulation } from '../../simulator/simulation-contract';
import { UsageError } from '../arguments';
import type { EngineResult } from '../commands/run';
import type { Invocation } from '../output/command-line';
import { ProgressLine } from '../terminal';

interface BuiltinOptions {
  readonly seed?: number;
  readonly scenario?: string;
  readonly logFile?: string;
  readonly saveFolder?: string;
  readonly showsStdout: boolean;
}

/** Output, the log and progress are written between slices of this many moments. */
const SLICE_POSITIONS = 20_000;

export async function runBuiltin(invocation: Invocation, options: BuiltinOptions): Promise<EngineResult> {
  const { seed = DEFAULT_SEED, scenario, saveFolder } = options;
  const project = await loadProject(invocation.path, { params: invocation.params });
  const { build, parameters, folder, sources } = project;
  const origin = { invocation, folder, sources };
  if (!build) return { ...origin, report: reportOf(project.findings), detail: 'nothing was run' };

  if (scenario !== undefined) {
    const names = scenariosFor(build.packages).map(({ name }) => name);
    if (!names.includes(scenario)) {
      throw new UsageError(`This project has no scenario "${scenario}". It has:\n  ${names.join('\n  ')}`);
    }
  }
  const simulation = createSimulation(build, {
    parameters,
    seed,
    scenario,
    userOption: invocation.userOption,
  });
  runToEnd(simulation, project, options);
  reportWrittenFiles(simulation.writtenFiles, saveFolder);

  const { findings, stdout, statistics } = simulation.report();
  return {
    ...origin,
    report: reportOf([...project.findings, ...findings], stdout, statistics),
    detail: `${build.packages.join(' and ')}, ${nameOfRun({ scenario, seed })}`,
  };
}

function runToEnd(simulation: Simulation, project: Project, { logFile, showsStdout }: BuiltinOptions): void {
  const pending = { stdout: '', stderr: '', log: '' };
  const log =
    logFile === undefined ? undefined : { path: logFile, descriptor: openOutput(logFile, [project]) };
  if (log) simulation.listeners.log = (entry) => (pending.log += printable(formatLogEntry(entry)));
  simulation.listeners.output = (stream, text) => {
    if (showsStdout || stream === 'stderr') pending[stream] += text;
  };

  const progress = new ProgressLine();
  let hasPrinted = false;
  try {
    for (let hasEnded = false; !hasEnded;) {
      hasEnded = simulation.advance({ until: simulation.position + SLICE_POSITIONS }).kind === 'end';
      if (log) writing(log.path, () => writeFileSync(log.descriptor, pending.log));
      for (const stream of ['stdout', 'stderr'] as const) {
        if (pending[stream] === '') continue;
        progress.clear();
        process[stream].write(printable(pending[stream]));
        hasPrinted = true;
      }
      pending.stdout = pending.stderr = pending.log = '';
      // Redrawing would wipe a line that the student's code has left unfinished.
      if (!hasPrinted) progress.update('Running', simulation.time / project.parameters.SimulationLength);
    }
  } finally {
    progress.clear();
    if (log) closeSync(log.descriptor);
  }
}

function reportWrittenFiles(files: ReadonlyMap<string, string>, saveFolder: string | undefined): void {
  if (files.size === 0) return;
  const lines =
    saveFolder === undefined
      ? [
          `Your code wrote ${counted(files.size, 'file')}, in memory only. To keep a copy, add --save-files DIR.`,
        ]
      : saveWrittenFiles(saveFolder, files).map((path) => `Saved ${path}`);
  process.stderr.write(printable(`${lines.join('\n')}\n`));
}
