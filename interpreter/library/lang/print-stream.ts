// PrintStream: System.out and System.err.
import { defineClass, type Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { formatInPieces, type FormatArguments } from '../text/format';
import { textFromBytes } from '../text/primitive-text';
import { textOf } from './object-protocol';
import { textOverloads } from './text-overloads';

type StreamName = 'stdout' | 'stderr';

interface PrintStreamState {
  readonly name: StreamName;
  isClosed: boolean;
}

type PrintStream = JavaObject<PrintStreamState>;

function createStreams(runtime: Runtime): Record<StreamName, PrintStream> {
  const create = (name: StreamName): PrintStream =>
    runtime.allocate('java.io.PrintStream', { name, isClosed: false });
  return { stdout: create('stdout'), stderr: create('stderr') };
}

export function standardStream(runtime: Runtime, name: StreamName): PrintStream {
  return runtime.singleton(createStreams)[name];
}

function write(runtime: Runtime, self: PrintStream, text: string): void {
  if (!self.state.isClosed) runtime.print(self.state.name, text);
}

function* writeFormatted(
  runtime: Runtime,
  self: PrintStream,
  ...[format, values]: FormatArguments
): Routine<PrintStream> {
  // What comes before a bad specifier is printed, as on the JVM.
  yield* formatInPieces(runtime, format, values, (piece) => write(runtime, self, piece));
  return self;
}

function writeInLocale(
  runtime: Runtime,
  self: PrintStream,
  _locale: Reference,
  ...rest: FormatArguments
): Routine<PrintStream> {
  return writeFormatted(runtime, self, ...rest);
}

export const printStreamClass = defineClass<PrintStreamState>({
  packageName: 'java.io',
  header: 'public class PrintStream implements Appendable, Closeable, Flushable',
  members: {
    ...textOverloads('void print(TYPE value)', write),
    ...textOverloads<PrintStreamState>('void println(TYPE value)', (runtime, self, text) =>
      write(runtime, self, `${text}\n`),
    ),
    'void println()': (runtime, self) => write(runtime, self, '\n'),
    'PrintStream printf(String format, Object... values)': writeFormatted,
    'PrintStream format(String format, Object... values)': writeFormatted,
    'PrintStream printf(Locale locale, String format, Object... values)': writeInLocale,
    'PrintStream format(Locale locale, String format, Object... values)': writeInLocale,
    'PrintStream append(CharSequence text)': function* (runtime, self, text: Reference) {
      write(runtime, self, yield* textOf(runtime, text));
      return self;
    },
    'PrintStream append(char character)': (runtime, self, character: number) => {
      write(runtime, self, String.fromCharCode(character));
      return self;
    },
    'void write(int octet)': (runtime, self, octet: number) =>
      write(runtime, self, String.fromCharCode(octet & 0xff)),
    'void write(byte[] bytes) throws IOException': (runtime, self, bytes: JavaArray<number>) =>
      write(runtime, self, textFromBytes(bytes.state)),
    'void flush()': () => undefined,
    'boolean checkError()': () => false,
    'void close()': (runtime, self) => {
      runtime.willChange(self);
      self.state.isClosed = true;
    },
  },
});
