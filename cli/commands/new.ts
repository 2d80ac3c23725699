// `osp2 new`: the skeleton of a package.
import { relative } from 'node:path';
import { createProject } from '../../host/new-project';
import { printableLine } from '../../simulator/formats/printable';
import { PACKAGE_NAMES } from '../../simulator/packages';
import { EXIT_CODES } from '../../simulator/report/report';
import { parseWords, UsageError } from '../arguments';
import { commandLine } from '../output/command-line';

export function newCommand(words: string[]): number {
  const { positionals } = parseWords(words, {});
  if (positionals.length > 2) throw new UsageError('Name one package, and at most one folder.');
  const packageName = PACKAGE_NAMES.find((name) => name.toLowerCase() === positionals.at(0)?.toLowerCase());
  if (!packageName) throw new UsageError(`Name one of the packages: ${PACKAGE_NAMES.join(', ')}.`);

  const folder = positionals.at(1) ?? packageName;
  const lines = createProject(packageName, folder).map(
    (path) => `Wrote ${printableLine(relative('.', path))}\n`,
  );
  process.stdout.write(
    `${lines.join('')}\nFill in each TODO, and see how far you are with: ${commandLine('check', folder)}\n`,
  );
  return EXIT_CODES.clean;
}
