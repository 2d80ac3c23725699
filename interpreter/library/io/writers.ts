// Writer, OutputStreamWriter, FileWriter, BufferedWriter and StringWriter.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, JavaString, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { abstractMethods, ioClass, synonyms, without } from '../support/declare';
import { after, settle, type Eventually } from '../support/eventually';
import { badIndex, illegalArgument, nonNull } from '../support/failures';
import { charArray } from '../support/java-arrays';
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

export function outletMembers(name: string, throws: string): NativeMembers<Outlet> {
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
    ...without(members, WRITE_CHARACTERS + THROWS),
    ...abstractMethods(
      [WRITE_CHARACTERS, 'void flush()', 'void close()'].map((signature) => signature + THROWS),
    ),
  };
});

const outputStreamWriter = ioClass<Outlet>('public class OutputStreamWriter extends Writer', () => ({
  ...synonyms<Outlet>(
    [
      'OutputStreamWriter(OutputStream target)',
      'OutputStreamWriter(OutputStream target, String encoding) throws UnsupportedEncodingException',
    ],
    (runtime, self, target: OutputStream | null) => void (self.state = streamOutlet(runtime, self, target)),
  ),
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
    (runtime, self, target: Reference, size: number = 1) => {
      if (size <= 0) throw illegalArgument(runtime, 'Buffer size <= 0');
      self.state = buffered(runtime, self, writerOutlet(runtime, target));
    },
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
];
