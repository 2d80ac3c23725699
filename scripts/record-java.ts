// `npm run record:java [-- --check] [FILTER]`: records from a real JDK 17 what the tests expect of us.
// With --check it writes nothing, and fails if a record is untrue. With a filter it does only the conformance
// programs whose group/Name contains it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { javaLibrary } from '../interpreter/library';
import { conformancePrograms } from '../test/java/conformance-programs';
import { JAVAC_LINES_PATH, wrongPrograms } from '../test/java/wrong-programs';
import { binaryNameOf } from './jdk/class-names';
import { errorLinesOnJdk, hasJdk17, outputsOnJdk, runTool } from './jdk/run-on-jdk';

const NAMES_PATH = 'interpreter/library/jdk-names.json';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const [filter] = positionals;

function record(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (values.check) {
    console.error(`${path} is not what the JDK gives. Run npm run record:java.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}

function recordOutputs(): void {
  const programs = conformancePrograms().filter(({ title }) => title.includes(filter ?? ''));
  if (programs.length === 0) throw new Error(`No conformance program matches "${filter}".`);
  outputsOnJdk(programs).forEach((output, index) => record(programs[index].recordPath, output));
  console.log(`Ran ${programs.length} programs on the JDK.`);
}

function recordNames(): void {
  const tables: Record<string, Record<string, string>> = { classes: {}, members: {} };
  for (const line of runTool('ListNames', javaLibrary.map(binaryNameOf)).trim().split('\n')) {
    const [table, name, ...words] = line.split(' ');
    tables[table][name] = words.join(' ');
  }
  record(NAMES_PATH, `${JSON.stringify(tables, null, 2)}\n`);
}

function recordCompileErrors(): void {
  const programs = wrongPrograms();
  const lines = errorLinesOnJdk(programs.map(({ path }) => path));
  const entries = programs.map(({ name }, index) => `  "${name}": ${lines[index]}`);
  record(JAVAC_LINES_PATH, `{\n${entries.join(',\n')}\n}\n`);
  console.log(`Compiled ${programs.length} wrong programs with javac.`);
}

function recordAll(): void {
  if (!hasJdk17()) throw new Error('The records come from JDK 17, and its javac is not on the PATH.');
  recordOutputs();
  if (filter) return;
  recordNames();
  recordCompileErrors();
}

try {
  recordAll();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
