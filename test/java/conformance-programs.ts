// The conformance suite: each <group>/<Name>.java beside the <Name>.out that a real JDK printed for it.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { generatedExpressions } from './generated-expressions';

const FOLDER = 'test/java/conformance';

/** Only the records of these are kept, as their sources follow from the seeds. */
function generatedPrograms() {
  return [1, 2, 3, 4].map(generatedExpressions).map(({ name, source }) => ({
    title: `expressions/${name}`,
    name,
    source,
    recordPath: join(FOLDER, 'expressions', `${name}.out`),
  }));
}

export function conformancePrograms() {
  return [...writtenPrograms(), ...generatedPrograms()];
}

function writtenPrograms() {
  return readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.java'))
    .sort()
    .map((path) => ({
      title: path.replaceAll('\\', '/').replace(/\.java$/, ''),
      name: basename(path, '.java'),
      source: readFileSync(join(FOLDER, path), 'utf8'),
      recordPath: join(FOLDER, path.replace(/\.java$/, '.out')),
    }));
}
