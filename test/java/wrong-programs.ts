// Programs that javac refuses, beside one record of the lines that it names in each.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const FOLDER = 'test/java/compile-errors';

export const JAVAC_LINES_PATH = `${FOLDER}/javac-lines.json`;

export function wrongPrograms() {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.java'))
    .sort()
    .map((file) => resolve(FOLDER, file))
    .map((path) => ({ name: basename(path, '.java'), path, text: readFileSync(path, 'utf8') }));
}
