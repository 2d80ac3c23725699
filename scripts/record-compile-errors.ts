// Records the lines on which javac refuses each program in test/java/compile-errors. With --check it writes
// nothing, and fails if the record is untrue.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JAVAC_LINES_PATH, wrongPrograms } from '../test/java/wrong-programs';
import { runTool } from './jdk/run-on-jdk';

function askJavac(paths: readonly string[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'osp2-javac-'));
  try {
    return runTool('ListErrors', [], paths.join('\n'), folder).trim().split('\n');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const programs = wrongPrograms();
const lines = askJavac(programs.map(({ path }) => path));
const record = `{\n${programs.map(({ name }, index) => `  "${name}": ${lines[index]}`).join(',\n')}\n}\n`;

if (!process.argv.includes('--check')) writeFileSync(JAVAC_LINES_PATH, record);
else if (readFileSync(JAVAC_LINES_PATH, 'utf8') !== record) {
  console.error(`${JAVAC_LINES_PATH} is not what javac gives. Run npm run record:java.`);
  process.exitCode = 1;
}
console.log(`Compiled ${programs.length} wrong programs with javac.`);
