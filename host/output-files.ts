// Writes what a user asks to keep, without ever writing over a project's own files.
import { mkdirSync, openSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { reasonFor } from './file-errors';
import type { ProjectFiles } from './read-project';

/** Its message is for the user, and says which file and why. */
export class OutputError extends Error {
  constructor(path: string, cause: unknown) {
    super(`Cannot write ${path}: ${reasonFor(cause)}.`, { cause });
  }
}

const PROTECTED_NAME = /\.(java|osp|jar)$/i;
const MAX_NAME_LENGTH = 100;

/** Opens a file for writing, and returns its descriptor. An earlier log or chart may be replaced. */
export function openOutput(path: string, projects: readonly ProjectFiles[]): number {
  return writing(path, () => {
    if (isProjectFile(path, projects))
      throw new Error('that is the name of a source, a parameter file or a jar');
    return openSync(path, 'w');
  });
}

/**
 * Saves the files that a student's code wrote, and returns their paths. The code chose the names, so each
 * lands directly in the folder, and takes a number if its name is in use.
 */
export function saveWrittenFiles(folder: string, files: ReadonlyMap<string, string>): string[] {
  return [...files].map(([chosenName, text]) => {
    const lastPart = chosenName.split(/[/\\]/).at(-1) ?? '';
    const plainName = lastPart
      .replace(/[^\p{L}\p{N}_. -]/gu, '_')
      .slice(-MAX_NAME_LENGTH)
      .replace(/^[. -]+/, '');
    const { name, ext } = parse(PROTECTED_NAME.test(plainName) ? `${plainName}.txt` : plainName || 'output');
    return writing(folder, () => {
      mkdirSync(folder, { recursive: true });
      for (let copy = 1; ; copy++) {
        const path = join(folder, copy === 1 ? name + ext : `${name}-${copy}${ext}`);
        if (writeIfAbsent(path, text)) return path;
      }
    });
  });
}

/** Returns false if something already has that path. */
export function writeIfAbsent(path: string, text: string): boolean {
  try {
    writeFileSync(path, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Turns a failure of the action into an OutputError about the path. */
export function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new OutputError(path, error);
  }
}

/** By identity too, as a link can give a source any name. */
function isProjectFile(path: string, projects: readonly ProjectFiles[]): boolean {
  if (PROTECTED_NAME.test(path)) return true;
  const target = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!target?.isFile()) return false;
  const inputs = projects.flatMap(({ folder, sources, parameterFile }) => [
    ...sources.map((source) => resolve(folder, source.path)),
    ...(parameterFile === undefined ? [] : [parameterFile]),
  ]);
  return (
    PROTECTED_NAME.test(realpathSync(path)) ||
    inputs.some((input) => {
      const identity = statSync(input, { bigint: true, throwIfNoEntry: false });
      return identity?.ino === target.ino && identity.dev === target.dev;
    })
  );
}
