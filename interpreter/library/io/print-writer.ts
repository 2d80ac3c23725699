// PrintWriter, which swallows every IOException and only remembers that there was one.
import type { Runtime } from '../../execution/native';
import { JavaThrow, type Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { textOverloads } from '../lang/text-overloads';
import { ioClass, membersForEach, synonyms } from '../support/declare';
import { settle, type Eventually } from '../support/eventually';
import { formatInPieces, formatOverloads } from '../text/format';
import { fileOutlet, streamOutlet, writerOutlet, type Outlet } from './outlets';
import type { OutputStream } from './output-streams';
import { outletMembers } from './writers';

class Printer implements Outlet {
  private hasFailed = false;
  private isClosed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly owner: JavaObject,
    private readonly target: Outlet,
    private readonly flushesLines = false,
  ) {}

  write(text: string): Routine<void> {
    return this.attempt(() => this.target.write(text));
  }

  *writeLine(text: string): Routine<void> {
    yield* this.write(`${text}\n`);
    yield* this.autoFlush();
  }

  *autoFlush(): Routine<void> {
    if (this.flushesLines) yield* this.flush();
  }

  flush(): Routine<void> {
    return this.attempt(() => this.target.flush());
  }

  *close(): Routine<void> {
    if (this.isClosed) return;
    this.runtime.willChange(this.owner);
    yield* this.attempt(() => this.target.close());
    this.isClosed = true;
  }

  *checkError(): Routine<boolean> {
    if (!this.isClosed) yield* this.flush();
    return this.hasFailed;
  }

  private *attempt(action: () => Eventually<unknown>): Routine<void> {
    try {
      if (!this.isClosed) return void (yield* settle(action()));
    } catch (thrown) {
      if (!(thrown instanceof JavaThrow && this.runtime.isInstance(thrown.exception, 'java.io.IOException')))
        throw thrown;
    }
    this.runtime.willChange(this.owner);
    this.hasFailed = true;
  }
}

export const printWriter = ioClass<Printer>('public class PrintWriter extends Writer', () => ({
  ...synonyms<Printer>(
    ['PrintWriter(Writer target)', 'PrintWriter(Writer target, boolean autoFlush)'],
    (runtime, self, target: Reference, autoFlush?: boolean) =>
      void (self.state = new Printer(runtime, self, writerOutlet(runtime, target), autoFlush)),
  ),
  ...synonyms<Printer>(
    ['PrintWriter(OutputStream target)', 'PrintWriter(OutputStream target, boolean autoFlush)'],
    (runtime, self, target: OutputStream | null, autoFlush?: boolean) =>
      void (self.state = new Printer(runtime, self, streamOutlet(runtime, self, target), autoFlush)),
  ),
  ...synonyms<Printer>(
    ['String name', 'File file'].flatMap((named) => [
      `PrintWriter(${named}) throws FileNotFoundException`,
      `PrintWriter(${named}, String encoding) throws FileNotFoundException, UnsupportedEncodingException`,
    ]),
    (runtime, self, named: Reference) =>
      void (self.state = new Printer(runtime, self, fileOutlet(runtime, self, named, false))),
  ),
  ...outletMembers('PrintWriter', ''),
  ...textOverloads<Printer>('void print(TYPE value)', (_runtime, self, text) => self.state.write(text)),
  ...textOverloads<Printer>('void println(TYPE value)', (_runtime, self, text) => self.state.writeLine(text)),
  'void println()': (_runtime, self) => self.state.writeLine(''),
  ...membersForEach(['printf', 'format'], (name) =>
    formatOverloads<Printer>(`PrintWriter ${name}`, function* (runtime, self, format, values) {
      yield* formatInPieces(runtime, format, values, (piece) => self.state.write(piece));
      yield* self.state.autoFlush();
      return self;
    }),
  ),
  'boolean checkError()': (_runtime, self) => self.state.checkError(),
}));
