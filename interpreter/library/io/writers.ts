// Writer, OutputStreamWriter, FileWriter, BufferedWriter, StringWriter and PrintWriter.
import type { NativeMembers, Runtime } from '../../execution/native';
import { JavaThrow, type Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, JavaString, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { textOverloads } from '../lang/text-overloads';
import { abstractMethods, ioClass, membersForEach, synonyms } from '../support/declare';
import { after, settle, type Eventually } from '../support/eventually';
import { badIndex, nonNull } from '../support/failures';
import { charArray } from '../support/java-arrays';
import { formatInPieces, formatOverloads } from '../text/format';
import { textFromCodes } from '../text/primitive-text';
import { buffered, fileOutlet, streamOutlet, writerOutlet, type Outlet } from './outlets';
import type { OutputStream } from './output-streams';

const THROWS = ' throws IOException';
const WRITE_CHARACTERS = 'void write(char[] characters, int offset, int length)';

type Emit<State> = (runtime: Runtime, self: JavaObject<State>, text: string) => Eventually<unknown>;

/** Every way of writing, in terms of `emit`. A writer that cannot fail declares no exception. */
function writingMembers<State>(name: string, throws: string, emit: Emit<State>): NativeMembers<State> {
  function* write(
    runtime: Runtime,
    self: JavaObject<State>,
    source: JavaString | JavaArray<number> | null,
    offset = 0,
    length?: number,
  ): Routine<void> {
    const { state } = nonNull(runtime, source);
    const end = offset + (length ?? state.length);
    if (offset < 0 || end < offset || end > state.length) throw badIndex(runtime);
    const text = typeof state === 'string' ? state : textFromCodes(state);
    yield* settle(emit(runtime, self, text.slice(offset, end)));
  }
  return {
    ...synonyms<State>(
      ['void write(String text)', 'void write(String text, int offset, int length)', WRITE_CHARACTERS].map(
        (signature) => signature + throws,
      ),
      write,
    ),
    // StringWriter inherits this one, and so its exception.
    [`void write(char[] characters)${name === 'PrintWriter' ? '' : THROWS}`]: write,
    *[`void write(int character)${throws}`](runtime, self, character: number) {
      yield* settle(emit(runtime, self, String.fromCharCode(character)));
    },
    [`${name} append(char character)${throws}`]: (runtime, self, character: number) =>
      after(emit(runtime, self, String.fromCharCode(character)), () => self),
    [`${name} append(CharSequence text)${throws}`]: (runtime, self, text: Reference) =>
      after(textOf(runtime, text), (shown) => after(emit(runtime, self, shown), () => self)),
  };
}

function outletMembers(name: string, throws: string): NativeMembers<Outlet> {
  return {
    ...writingMembers<Outlet>(name, throws, (_runtime, self, text) => self.state.write(text)),
    [`void flush()${throws}`]: (_runtime, self) => after(self.state.flush(), () => {}),
    [`void close()${throws}`]: (_runtime, self) => after(self.state.close(), () => {}),
  };
}

const writer = ioClass('public abstract class Writer implements Appendable, Closeable, Flushable', () => {
  const members = writingMembers<undefined>('Writer', THROWS, (runtime, self, text) =>
    runtime.call(self, 'java.io.Writer.write(char[], int, int)', [charArray(runtime, text), 0, text.length]),
  );
  return {
    'protected Writer()': () => {},
    ...Object.fromEntries(
      Object.entries(members).filter(([signature]) => !signature.startsWith(WRITE_CHARACTERS)),
    ),
    ...abstractMethods(
      [WRITE_CHARACTERS, 'void flush()', 'void close()'].map((signature) => signature + THROWS),
    ),
  };
});

const outputStreamWriter = ioClass<Outlet>('public class OutputStreamWriter extends Writer', () => ({
  'OutputStreamWriter(OutputStream target)': (runtime, self, target: OutputStream | null) =>
    void (self.state = streamOutlet(runtime, self, target)),
  ...outletMembers('Writer', THROWS),
}));

const fileWriter = ioClass<Outlet>('public class FileWriter extends OutputStreamWriter', () => ({
  ...synonyms<Outlet>(
    ['String name', 'File file'].flatMap((named) => [
      `FileWriter(${named})${THROWS}`,
      `FileWriter(${named}, boolean appends)${THROWS}`,
    ]),
    (runtime, self, named: Reference, appends: boolean = false) =>
      void (self.state = fileOutlet(runtime, self, named, appends)),
  ),
}));

const bufferedWriter = ioClass<Outlet>('public class BufferedWriter extends Writer', () => ({
  ...synonyms<Outlet>(
    ['BufferedWriter(Writer target)', 'BufferedWriter(Writer target, int size)'],
    (runtime, self, target: Reference) =>
      void (self.state = buffered(runtime, self, writerOutlet(runtime, target))),
  ),
  ...outletMembers('Writer', THROWS),
  [`void newLine()${THROWS}`]: (_runtime, self) => after(self.state.write('\n'), () => {}),
}));

const stringWriter = ioClass<{ text: string }>(
  'public class StringWriter extends Writer',
  () => ({
    'StringWriter()': (_runtime, self) => void (self.state = { text: '' }),
    ...writingMembers<{ text: string }>('StringWriter', '', (runtime, self, text) => {
      runtime.willChange(self);
      runtime.reserve(text.length, self.state.text.length + text.length);
      self.state.text += text;
    }),
    ...synonyms(['void flush()', `void close()${THROWS}`], () => {}),
    'String toString()': (runtime, self) => runtime.string(self.state.text),
  }),
  (self) => ({ kind: 'text', text: self.state.text }),
);

/** A PrintWriter swallows every IOException, and only remembers that there was one. */
class Printer implements Outlet {
  hasFailed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly target: Outlet,
    private readonly flushesLines = false,
  ) {}

  write(text: string): Routine<void> {
    return this.attempt(() => this.target.write(text));
  }

  *writeLine(text: string): Routine<void> {
    yield* this.write(text);
    if (this.flushesLines) yield* this.flush();
  }

  flush(): Routine<void> {
    return this.attempt(() => this.target.flush());
  }

  close(): Routine<void> {
    return this.attempt(() => this.target.close());
  }

  private *attempt(action: () => Eventually<unknown>): Routine<void> {
    try {
      yield* settle(action());
    } catch (thrown) {
      if (!(thrown instanceof JavaThrow && this.runtime.isInstance(thrown.exception, 'java.io.IOException')))
        throw thrown;
      this.runtime.willChange();
      this.hasFailed = true;
    }
  }
}

const printWriter = ioClass<Printer>('public class PrintWriter extends Writer', () => ({
  ...synonyms<Printer>(
    ['PrintWriter(Writer target)', 'PrintWriter(Writer target, boolean autoFlush)'],
    (runtime, self, target: Reference, autoFlush?: boolean) =>
      void (self.state = new Printer(runtime, writerOutlet(runtime, target), autoFlush)),
  ),
  ...synonyms<Printer>(
    ['PrintWriter(OutputStream target)', 'PrintWriter(OutputStream target, boolean autoFlush)'],
    (runtime, self, target: OutputStream | null, autoFlush?: boolean) =>
      void (self.state = new Printer(runtime, streamOutlet(runtime, self, target), autoFlush)),
  ),
  ...synonyms<Printer>(
    ['String name', 'File file'].flatMap((named) => [
      `PrintWriter(${named}) throws FileNotFoundException`,
      `PrintWriter(${named}, String encoding) throws FileNotFoundException, UnsupportedEncodingException`,
    ]),
    (runtime, self, named: Reference) =>
      void (self.state = new Printer(runtime, fileOutlet(runtime, self, named, false))),
  ),
  ...outletMembers('PrintWriter', ''),
  ...textOverloads<Printer>('void print(TYPE value)', (_runtime, self, text) => self.state.write(text)),
  ...textOverloads<Printer>('void println(TYPE value)', (_runtime, self, text) =>
    self.state.writeLine(`${text}\n`),
  ),
  'void println()': (_runtime, self) => self.state.writeLine('\n'),
  ...membersForEach(['printf', 'format'], (name) =>
    formatOverloads<Printer>(`PrintWriter ${name}`, function* (runtime, self, format, values) {
      yield* formatInPieces(runtime, format, values, (piece) => self.state.write(piece));
      yield* self.state.writeLine('');
      return self;
    }),
  ),
  'boolean checkError()': (_runtime, self) => self.state.hasFailed,
}));

export const writerClasses = [
  ioClass('public interface Closeable extends AutoCloseable', () =>
    abstractMethods([`void close()${THROWS}`]),
  ),
  ioClass('public interface Flushable', () => abstractMethods([`void flush()${THROWS}`])),
  writer,
  outputStreamWriter,
  fileWriter,
  bufferedWriter,
  stringWriter,
  printWriter,
];
