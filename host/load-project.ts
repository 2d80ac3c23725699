// From a path to a build that can run: the one way in for the CLI, the debug adapter and the extension.
import { buildProject } from '../simulator/build';
import type { Build } from '../simulator/simulation-contract';
import { loadParser } from './java-parser';
import { readProject, type ProjectFiles, type ProjectOptions } from './read-project';

export interface Project extends ProjectFiles {
  /** Absent if the project cannot run, in which case the findings say why. */
  readonly build?: Build;
}

/** The findings are those of the files, the parameters and the compiler. A run's report does not repeat them. */
export async function loadProject(path: string, options: ProjectOptions = {}): Promise<Project> {
  const files = readProject(path, options);
  const errors = files.findings.filter((finding) => finding.severity === 'error');
  // A bad parameter does not keep the compiler's errors back: the student should see both at once.
  if (files.sources.length === 0 || errors.some((error) => error.file?.endsWith('.java'))) return files;
  const { build, findings } = buildProject(await loadParser(), files.sources);
  return {
    ...files,
    findings: [...files.findings, ...findings],
    build: errors.length === 0 ? build : undefined,
  };
}
