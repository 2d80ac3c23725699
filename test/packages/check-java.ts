// Java in, findings out: the one way in for the tests of the packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadParser } from '../../host/java-parser';
import { buildProject } from '../../simulator/build';
import { checkBuild } from '../../simulator/check';
import { reportOf } from '../../simulator/report/report';
import { createSimulation } from '../../simulator/simulation';
import { STOCK_PARAMETERS } from '../../simulator/workload/parameter-catalogue';

const parser = await loadParser();

/** A fifth of the stock length still kills tasks during I/O, and keeps the suite quick. */
export const SHORT_RUN = { ...STOCK_PARAMETERS, SimulationLength: 50_000 };

/** The Java files of a folder of the checkout, by name. */
export function readSources(folder) {
  const path = join(import.meta.dirname, '../..', folder);
  const names = readdirSync(path).filter((name) => name.endsWith('.java'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(path, name), 'utf8')]));
}

/** Applies each `[from, to]` once, in the first file that has `from`. An edit that finds nothing is a broken test. */
export function edited(sources, edits) {
  const result = { ...sources };
  for (const [from, to] of edits) {
    const name = Object.keys(result).find((file) => result[file].includes(from));
    if (!name) throw new Error(`No source contains: ${from}`);
    result[name] = result[name].replace(from, () => to);
  }
  return result;
}

export function compileJava(sources) {
  return buildProject(
    parser,
    Object.entries(sources).map(([path, text]) => ({ path, text })),
  );
}

/** As `osp2 check`: all scenarios, then the seeds. `parameters` holds only what differs from `SHORT_RUN`. */
export function checkJava(sources, { seeds = 1, parameters = {}, plan = undefined } = {}) {
  const { build, findings } = compileJava(sources);
  if (!build) return reportOf(findings);
  const { report } = checkBuild(build, { parameters: { ...SHORT_RUN, ...parameters }, seeds, plan });
  return reportOf([...findings, ...report.findings], report.stdout, report.statistics);
}

/** As `osp2 run`, with the log. */
export function runJava(sources, { seed = 1, parameters = {}, ...options } = {}) {
  const { build, findings } = compileJava(sources);
  if (!build) return { ...reportOf(findings), log: [] };
  const simulation = createSimulation(build, {
    ...options,
    seed,
    parameters: { ...SHORT_RUN, ...parameters },
  });
  const log = [];
  simulation.listeners.log = (entry) => log.push(entry);
  simulation.advance();
  return { ...simulation.report(), log };
}

/** The text of the line that a finding is on, so that a test need not count lines. */
export function lineOf(sources, finding) {
  return sources[finding.file].split('\n')[finding.line - 1].trim();
}
