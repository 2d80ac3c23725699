// PrintStream: System.out, System.err, and those that write to files.
import { defineClass, type Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { Reference } from '../../execution/values';
import { closeStream, offer, openStream, type OutputStream, type Sink } from '../io/output-streams';
import { synonyms } from '../support/declare';
import { nonNull } from '../support/failures';
import { formatInPieces, type FormatArguments } from '../text/format';
import { textOf } from './object-protocol';
import { textOverloads } from './text-overloads';

type StreamName = 'stdout' | 'stderr';

type PrintStream = OutputStream;

function createStreams(runtime: Runtime): Record<StreamName, PrintStream> {
  const create = (name: StreamName): PrintStream =>
    runtime.allocate<Sink>('java.io.PrintStream', { target: (text) => runtime.print(name, text) });
  return { stdout: create('stdout'), stderr: create('stderr') };
}

export function standardStream(runtime: Runtime, name: StreamName): PrintStream {
  return runtime.singleton(createStreams)[name];
}

function write(runtime: Runtime, self: PrintStream, text: string): void {
  offer(runtime, self, text);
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

export const printStreamClass = defineClass<Sink>({
  packageName: 'java.io',
  header: 'public class PrintStream extends OutputStream implements Appendable',
  members: {
    'PrintStream(String name) throws FileNotFoundException': openStream,
    'PrintStream(File file) throws FileNotFoundException': openStream,
    ...synonyms<Sink>(
      ['PrintStream(OutputStream target)', 'PrintStream(OutputStream target, boolean autoFlush)'],
      (runtime, self, target: OutputStream | null) =>
        void (self.state = { target: nonNull(runtime, target) }),
    ),
    ...textOverloads('void print(TYPE value)', write),
    ...textOverloads<Sink>('void println(TYPE value)', (runtime, self, text) =>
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
    'void flush()': () => undefined,
    'boolean checkError()': (_runtime, self) => self.state.hasFailed ?? false,
    'void close()': closeStream,
  },
});
