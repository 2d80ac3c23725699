// Finds a project's params.osp, and reads it into parameters and findings.
import { findingOf, type Finding } from '../report/finding';
import { STOCK_PARAMETERS } from '../workload/parameter-catalogue';
import { misfitIn } from '../workload/parameter-conflicts';
import type { Parameters } from '../workload/parameters';
import { readParameters } from '../workload/read-parameters';
import { depthOf, parentOf, readText, relativePath, type FileTree } from './file-tree';
import type { FoundSources } from './find-sources';
import { homeOf } from './java-files';
import { INPUT_LIMITS, refusalOf } from './limits';
import { PROJECT_RULES } from './project-rules';

interface LoadedParameters {
  readonly parameters: Parameters;
  readonly findings: readonly Finding[];
}

const RULES_BY_ID = {
  'parameter-invalid': PROJECT_RULES.invalidParameter,
  'parameter-unknown': PROJECT_RULES.unknownParameter,
  'parameter-repeated': PROJECT_RULES.repeatedParameter,
};

/** The project's own folder, and then each from the sources up to it or to the one above `src`. */
export function foldersAround({ folder, files }: FoundSources): string[] {
  const folders = new Set([folder]);
  for (const file of files.filter((source) => source.ospPackage)) {
    const topDepth = Math.min(depthOf(folder), depthOf(homeOf(file.root)));
    let current = file.path;
    while (depthOf(current) > topDepth) {
      current = parentOf(current);
      folders.add(current);
    }
  }
  return [...folders];
}

export function findParameterFile(tree: FileTree, found: FoundSources): string | undefined {
  const child = (folder: string | undefined, name: string, isFolder: boolean): string | undefined => {
    if (folder === undefined) return undefined;
    const entries = tree.list(folder).filter((entry) => entry.isFolder === isFolder);
    const match =
      entries.find((entry) => entry.name === name) ??
      entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase());
    return match && `${folder}/${match.name}`;
  };
  for (const folder of foldersAround(found)) {
    const file =
      child(child(folder, 'Misc', true), 'params.osp', false) ?? child(folder, 'params.osp', false);
    if (file) return file;
  }
  return undefined;
}

/** With no file, the stock values. */
export function loadParameters(
  tree: FileTree,
  path: string | undefined,
  found: FoundSources,
): LoadedParameters {
  if (path === undefined) return { parameters: STOCK_PARAMETERS, findings: [] };
  const file = relativePath(found.folder, path);
  const content = readText(tree, path, INPUT_LIMITS.parameterBytes);
  // Whoever mistyped --params would not know their path as ../../params.osp.
  const refusal = refusalOf(content, file, INPUT_LIMITS.parameterBytes, file.startsWith('../') ? path : file);
  if (refusal) return { parameters: STOCK_PARAMETERS, findings: [refusal] };
  const { parameters, problems, places } = readParameters(content.text);
  const findings = problems.map(({ rule, message, line, column }) =>
    findingOf(RULES_BY_ID[rule], message, { file, line, column }),
  );
  if (places.size === 0 && problems.length === 0) {
    const message = `${file} sets nothing, so the stock values are used.`;
    findings.push(findingOf(PROJECT_RULES.courseParameter, message, { file }));
  }

  const misfit = misfitIn(parameters);
  if (misfit && problems.every((problem) => problem.severity !== 'error')) {
    // A correct Devices package works out cylinders from whole blocks, and would be blamed for the result.
    const needsWholeBlocks = found.files.some((source) => source.ospPackage === 'Devices');
    const rule = needsWholeBlocks ? PROJECT_RULES.invalidParameter : PROJECT_RULES.courseParameter;
    const [line] = misfit.keys.flatMap((key) => places.get(key)?.line ?? []);
    findings.push(findingOf(rule, misfit.message, { file, line }));
  }
  return { parameters, findings };
}
