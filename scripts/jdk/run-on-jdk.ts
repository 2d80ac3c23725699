// Runs Java on the real JDK, which is the oracle for the recorder and for the generated tests.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The same output on every machine. Hot code would otherwise throw exceptions without their messages. */
const JVM_OPTIONS = [
  '-Duser.language=en',
  '-Duser.country=US',
  '-Duser.timezone=UTC',
  '-Dfile.encoding=UTF-8',
  '-Dline.separator=\n',
  '-XX:-OmitStackTraceInFastThrow',
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
];

/** Later JDKs word some exceptions differently, and have more methods. */
export function hasJdk17(): boolean {
  return /^javac 17\b/.test(spawnSync('javac', ['-version'], { encoding: 'utf8' }).stdout ?? '');
}

/** Runs one of the tools in this folder, and returns what it prints. */
export function runTool(name: string, parameters: readonly string[], input = '', cwd?: string): string {
  const words = [...JVM_OPTIONS, resolve('scripts/jdk', `${name}.java`), ...parameters];
  return execFileSync('java', words, { input, cwd, encoding: 'utf8', maxBuffer: 1 << 26 });
}

interface JavaProgram {
  /** Of the public class that has `main`. */
  readonly name: string;
  readonly source: string;
}

/** What each program prints to System.out. Throws if one does not compile, or ends with an exception. */
export function outputsOnJdk(programs: readonly JavaProgram[]): string[] {
  return inScratchFolder((folder) => {
    const paths = programs.map(({ name, source }) => {
      const path = join(mkdtempSync(join(folder, 'source-')), `${name}.java`);
      writeFileSync(path, source);
      return path;
    });
    const failures = runTool('RunPrograms', [], paths.join('\n'), folder);
    if (failures) throw new Error(failures);
    // A ClassCastException names the class loader, which is 'app' for a program that runs by itself.
    return programs.map((_, index) =>
      readFileSync(join(folder, `${index}.out`), 'utf8').replace(/java\.net\.URLClassLoader @\w+/g, "'app'"),
    );
  });
}

/** For each file, compiled alone, the lines on which javac finds an error, as a JSON array. */
export function errorLinesOnJdk(paths: readonly string[]): string[] {
  return inScratchFolder((folder) => runTool('ListErrors', [], paths.join('\n'), folder).trim().split('\n'));
}

function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'osp2-jdk-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
