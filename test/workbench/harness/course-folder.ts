// Folders as a course hands them out, filled from examples/.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The example's sources, with a parameter file in the usual place. */
export function courseFolder(example: string): Record<string, string> {
  const folder = join('examples', example);
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith('.java'))
    .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
  return { ...Object.fromEntries(sources), 'Misc/params.osp': 'SimulationLength 250000\n' };
}

/** The number of the first line that holds `text`, so that no test depends on an example's layout. */
export function lineOf(source: string, text: string): number {
  const index = source.split('\n').findIndex((line) => line.includes(text));
  if (index < 0) throw new Error(`No line holds ${text}`);
  return index + 1;
}
