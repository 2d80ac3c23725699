// The one way that tests run Java: source in, output out.
import { loadParser } from '../../host/java-parser';
import { compile } from '../../interpreter/compile';
import { createMachine } from '../../interpreter/execution/machine';
import type { Observer } from '../../interpreter/execution/machine-contract';
import type { NativeClass } from '../../interpreter/execution/native';
import { JavaStop, JavaThrow, type Routine } from '../../interpreter/execution/signals';
import { stackTraceLines } from '../../interpreter/library/lang/throwable';
import type { Diagnostic } from '../../interpreter/source';
import { rawType } from '../../interpreter/types/algebra/basics';
import type { Program } from '../../interpreter/types/model';

interface JavaOptions {
  seed?: number;
  natives?: readonly NativeClass[];
  observer?: Observer;
}

interface JavaResult {
  stdout: string;
  /** An uncaught exception ends up here, as on the JVM. */
  stderr: string;
  diagnostics: Diagnostic[];
  stop?: { reason: JavaStop['reason']; message: string; line: number | undefined };
  files: Map<string, string>;
}

export const SILENT: Observer = { step: () => false, thrown: () => false, returned: () => undefined };

/** The file is named after the first public class. */
export async function compileJava(source: string, natives: readonly NativeClass[] = []) {
  const name = /public (?:final |abstract )?class (\w+)/.exec(source)?.[1] ?? 'Main';
  return compile(await loadParser(), [{ path: `${name}.java`, text: source }], natives);
}

/** A machine for a program, and its `main` as a routine that has not started. */
export function startJava(program: Program, { seed = 1, observer }: JavaOptions = {}) {
  const output = { stdout: '', stderr: '', files: new Map<string, string>() };
  const print = (stream: 'stdout' | 'stderr', text: string) => void (output[stream] += text);
  const machine = createMachine(
    program,
    { seed, print, files: output.files, currentTimeMillis: () => 0 },
    observer,
  );
  const [method] = program.sourceClasses.flatMap((symbol) => symbol.methodsNamed('main'));
  const words = machine.array(rawType(machine.classNamed('java.lang.String')), []);
  return { machine, output, main: machine.invoke(method, null, [words]) };
}

/** Runs a routine through all its pauses. */
export function finish<Result>(routine: Routine<Result>): Result {
  for (;;) {
    const next = routine.next();
    if (next.done) return next.value;
  }
}

export async function runJava(source: string, options: JavaOptions = {}): Promise<JavaResult> {
  const { program, diagnostics } = await compileJava(source, options.natives);
  if (!program) return { stdout: '', stderr: '', files: new Map(), diagnostics };
  const { machine, output, main } = startJava(program, options);
  try {
    finish(main);
  } catch (error) {
    if (error instanceof JavaStop) {
      const stop = { reason: error.reason, message: error.message, line: machine.stack.frames.at(-1)?.line };
      return { ...output, diagnostics, stop };
    }
    if (!(error instanceof JavaThrow)) throw error;
    output.stderr += `Exception in thread "main" ${finish(stackTraceLines(machine, error.exception)).join('\n')}\n`;
  }
  return { ...output, diagnostics };
}
