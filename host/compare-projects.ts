// Loads the variants in some folders, runs them on the same seeds and parameters, and compares them.
import { sep } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import {
  compareVariants,
  DEFAULT_COMPARED_SEEDS,
  type Comparison,
  type MeasuredRun,
  type MeasuredVariant,
} from '../simulator/compare/comparison';
import { drawComparison, headlineKeysFor } from '../simulator/compare/comparison-chart';
import { hasGotThrough } from '../simulator/report/report';
import { createSimulation } from '../simulator/simulation';
import { loadProject, type Project } from './load-project';
import { readProject, type ProjectOptions } from './read-project';

/** Without `params`, all the variants run with the first parameter file that any of them has. */
export interface CompareOptions extends ProjectOptions {
  readonly seeds?: number;
  readonly userOption?: string;
  /** Keys of statistics. By default all are compared, and the chart has those that suit the packages. */
  readonly statistics?: readonly string[];
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string, fraction: number) => void;
}

interface ProjectComparison {
  readonly comparison: Comparison;
  /** SVG. Absent if there was nothing to compare, in which case the variants' findings say why. */
  readonly chart?: string;
  /** In the order of the variants. */
  readonly projects: readonly Project[];
}

/** A variant that fails on all of its first few seeds is not worth waiting for. */
const HOPELESS_FAILURES = 5;

export async function compareProjects(
  paths: readonly string[],
  options: CompareOptions = {},
): Promise<ProjectComparison> {
  const { seeds = DEFAULT_COMPARED_SEEDS, userOption, unsaved, statistics, signal, onProgress } = options;
  const files = paths.map((path) => readProject(path, options));
  const { parameters, parameterFile } = files.find((each) => each.parameterFile) ?? files[0];
  const projects = await Promise.all(
    paths.map((path) => loadProject(path, { unsaved, params: parameterFile ?? null })),
  );
  const names = distinctNames(projects.map((project) => project.folder));
  const canRun = projects.every((project) => project.build);

  const variants: MeasuredVariant[] = [];
  for (const [index, { build, findings }] of projects.entries()) {
    const runs: MeasuredRun[] = [];
    for (let seed = 1; build && canRun && seed <= seeds && !isHopeless(runs); seed++) {
      onProgress?.(`${names[index]}, seed ${seed}`, (index + (seed - 1) / seeds) / projects.length);
      await yieldToEvents();
      signal?.throwIfAborted();
      const simulation = createSimulation(build, { parameters, seed, userOption });
      simulation.advance();
      const report = simulation.report();
      runs.push({ verdict: report.verdict, findings: report.findings, statistics: report.statistics });
    }
    variants.push({ name: names[index], buildFindings: findings, runs });
  }

  const comparison = compareVariants(variants, statistics);
  const drawn = statistics ?? headlineKeysFor(projects.flatMap((project) => project.packages));
  return {
    comparison,
    projects,
    chart: comparison.statistics.length > 0 ? drawComparison(comparison, drawn) : undefined,
  };
}

function isHopeless(runs: readonly MeasuredRun[]): boolean {
  return runs.length === HOPELESS_FAILURES && !runs.some(hasGotThrough);
}

/** The fewest last parts of the paths that tell them apart. */
function distinctNames(folders: readonly string[]): string[] {
  const distinctCount = new Set(folders).size;
  for (let partCount = 1; ; partCount++) {
    const names = folders.map((folder) => folder.split(sep).slice(-partCount).join('/'));
    if (new Set(names).size === distinctCount) return names;
  }
}
