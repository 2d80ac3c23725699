// Jobs that read a project without running it.
import { resolve } from 'node:path';
import { readProject } from '../../host/read-project';
import type { PackageName } from '../../simulator/packages';
import type { Parameters } from '../../simulator/workload/parameters';

/** A folder or any file of a project, and the editor's unsaved text by absolute path. */
export interface ProjectInput {
  readonly path: string;
  readonly unsaved: ReadonlyMap<string, string>;
}

export interface ProjectSummary {
  readonly folder: string;
  readonly packages: readonly PackageName[];
  readonly parameters: Parameters;
  /** The absolute paths of its sources and its parameter file. */
  readonly files: readonly string[];
}

export interface ProjectSearch {
  /** Several if they are equally near. */
  readonly projects: readonly ProjectSummary[];
  /** Why there is none. */
  readonly reason?: string;
}

export function findProjects({ path, unsaved }: ProjectInput): ProjectSearch {
  const nearest = readProject(path, { unsaved });
  const candidates = nearest.choices?.map((choice) => readProject(choice, { unsaved })) ?? [nearest];
  const projects = candidates
    .filter(({ sources }) => sources.length > 0)
    .map(({ folder, packages, sources, parameters, parameterFile }) => ({
      folder,
      packages,
      parameters,
      files: [...sources.map((source) => resolve(folder, source.path)), parameterFile ?? []].flat(),
    }));
  return { projects, reason: nearest.findings[0]?.message };
}
