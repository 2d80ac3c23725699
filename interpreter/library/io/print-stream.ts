// PrintStream: System.out, System.err, and those that write to files.
import type { Runtime } from '../../execution/native';
import type { Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { textOverloads } from '../lang/text-overloads';
import { ioClass, membersForEach, synonyms } from '../support/declare';
import { nonNull } from '../support/failures';
import { formatInPieces, formatOverloads } from '../text/format';
import { closeStream, offer, openStream, type OutputStream, type Sink } from './output-streams';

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

export const printStreamClass = ioClass<Sink>(
  'public class PrintStream extends OutputStream implements Appendable',
  () => ({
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
    ...membersForEach(['printf', 'format'], (name) =>
      formatOverloads<Sink>(`PrintStream ${name}`, function* (runtime, self, format, values) {
        yield* formatInPieces(runtime, format, values, (piece) => write(runtime, self, piece));
        return self;
      }),
    ),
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
  }),
);
