// Writes a package's skeleton into a folder. It writes all of the sources or none, and overwrites nothing.
import { lstatSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { PackageName } from '../simulator/packages';
import { skeletonOf } from '../simulator/skeleton';
import { STOCK_PARAMETERS } from '../simulator/workload/parameter-catalogue';
import { formatParameters } from '../simulator/workload/write-parameters';
import { OutputError, writeIfAbsent, writing } from './output-files';

/**
 * Returns the absolute paths written, with the main class's first. A parameter file that is already there is
 * kept. Throws an OutputError if a source is.
 */
export function createProject(packageName: PackageName, folder: string): string[] {
  const sources = skeletonOf(packageName).map(({ path, text }) => ({ path: resolve(folder, path), text }));
  const taken = sources.find(({ path }) => writing(path, () => lstatSync(path, { throwIfNoEntry: false })));
  if (taken) throw new OutputError(taken.path, 'it already exists, so nothing was written');

  const parameters = {
    path: resolve(folder, 'Misc', 'params.osp'),
    text: formatParameters(STOCK_PARAMETERS),
  };
  const files = [...sources, parameters];
  for (const { path } of files) writing(dirname(path), () => mkdirSync(dirname(path), { recursive: true }));
  return files
    .filter(({ path, text }) => writing(path, () => writeIfAbsent(path, text)))
    .map(({ path }) => path);
}
