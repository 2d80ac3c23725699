// OutputStream and FileOutputStream. Every stream here is one of ours, carries text and has no buffer.
import type { Runtime } from '../../execution/native';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { ioClass, synonyms } from '../support/declare';
import { nonNull } from '../support/failures';
import { textFromBytes } from '../text/primitive-text';
import { openFile } from './file';

export interface Sink {
  /** A function takes the text, or another stream does. */
  readonly target: ((text: string) => void) | OutputStream;
  isClosed?: boolean;
  hasFailed?: boolean;
}

export type OutputStream = JavaObject<Sink>;

/** Returns false, having written nothing, if the stream is closed. */
export function offer(runtime: Runtime, stream: OutputStream, text: string): boolean {
  const { target, isClosed } = stream.state;
  if (isClosed || (typeof target !== 'function' && !offer(runtime, target, text))) {
    runtime.willChange(stream);
    stream.state.hasFailed = true;
    return false;
  }
  if (typeof target === 'function') target(text);
  return true;
}

export function writeTo(runtime: Runtime, stream: OutputStream, text: string): void {
  if (!offer(runtime, stream, text) && !runtime.isInstance(stream, 'java.io.PrintStream'))
    throw runtime.exception('java.io.IOException', 'Stream Closed');
}

export function closeStream(runtime: Runtime, stream: OutputStream): void {
  runtime.willChange(stream);
  stream.state.isClosed = true;
  if (typeof stream.state.target !== 'function') closeStream(runtime, stream.state.target);
}

export function openStream(runtime: Runtime, self: OutputStream, named: Reference, appends = false): void {
  self.state = { target: openFile(runtime, named, appends) };
}

export const outputStreamClasses = [
  ioClass<Sink>('public abstract class OutputStream implements Closeable, Flushable', () => ({
    'void write(byte[] bytes) throws IOException': (runtime, self, bytes: JavaArray<number> | null) =>
      writeTo(runtime, self, textFromBytes(nonNull(runtime, bytes).state)),
    'void write(int octet) throws IOException': (runtime, self, octet: number) =>
      writeTo(runtime, self, String.fromCharCode(octet & 0xff)),
    'void flush() throws IOException': () => {},
    'void close() throws IOException': closeStream,
  })),
  ioClass<Sink>('public class FileOutputStream extends OutputStream', () =>
    synonyms(
      ['String name', 'File file', 'String name, boolean appends', 'File file, boolean appends'].map(
        (parameters) => `FileOutputStream(${parameters}) throws FileNotFoundException`,
      ),
      openStream,
    ),
  ),
];
