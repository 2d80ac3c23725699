// Where a native writer's text goes. Text waits in a buffer until it is flushed or the buffer fills, so that a
// program which forgets to close its file loses the text, as it would on the JVM.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { settle, type Eventually } from '../support/eventually';
import { nonNull } from '../support/failures';
import { openFile } from './file';
import { closeStream, writeTo, type OutputStream } from './output-streams';

export interface Outlet {
  write(text: string): Eventually<unknown>;
  flush(): Eventually<unknown>;
  close(): Eventually<unknown>;
}

const BUFFER_SIZE = 8192;

export function buffered(runtime: Runtime, owner: JavaObject, target: Outlet): Outlet {
  let pending = '';
  let isClosed = false;
  function* pass(added: string, passesAll: boolean): Routine<void> {
    if (isClosed) throw runtime.exception('java.io.IOException', 'Stream closed');
    runtime.willChange(owner);
    const text = pending + added;
    const passed = passesAll ? text.length : text.length - (text.length % BUFFER_SIZE);
    pending = passed === 0 ? text : text.slice(passed);
    if (passed > 0) yield* settle(target.write(text.slice(0, passed)));
  }
  return {
    write: (text) => pass(text, false),
    *flush() {
      yield* pass('', true);
      yield* settle(target.flush());
    },
    *close() {
      if (isClosed) return;
      yield* pass('', true);
      isClosed = true;
      yield* settle(target.close());
    },
  };
}

export function fileOutlet(runtime: Runtime, owner: JavaObject, named: Reference, appends: boolean): Outlet {
  return buffered(runtime, owner, { write: openFile(runtime, named, appends), flush() {}, close() {} });
}

export function streamOutlet(runtime: Runtime, owner: JavaObject, given: OutputStream | null): Outlet {
  const stream = nonNull(runtime, given);
  return buffered(runtime, owner, {
    write: (text) => writeTo(runtime, stream, text),
    flush() {},
    close: () => closeStream(runtime, stream),
  });
}

/** Passes everything on to a Writer, through virtual calls. */
export function writerOutlet(runtime: Runtime, target: Reference): Outlet {
  nonNull(runtime, target);
  return {
    write: (text) => runtime.call(target, 'java.io.Writer.write(String)', [runtime.string(text)]),
    flush: () => runtime.call(target, 'java.io.Writer.flush', []),
    close: () => runtime.call(target, 'java.io.Writer.close', []),
  };
}
