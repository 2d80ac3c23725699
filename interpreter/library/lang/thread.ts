// The little of Thread that needs no second thread. With no constructor, making one is named as our limit.
import type { Runtime } from '../../execution/native';
import { JavaStop } from '../../execution/signals';
import type { JavaObject } from '../../execution/values';
import { langClass } from '../support/declare';
import { illegalArgument } from '../support/failures';
import { traceArray } from './throwable';

function createMainThread(runtime: Runtime): JavaObject {
  return runtime.allocate('java.lang.Thread', undefined);
}

export const threadClass = langClass('public class Thread implements Runnable', () => ({
  'static Thread currentThread()': (runtime) => runtime.singleton(createMainThread),
  'void run()': () => undefined,
  'final String getName()': (runtime) => runtime.intern('main'),
  // Declared for the handlers of InterruptedException that call it, and that never run here.
  'void interrupt()': () => {
    throw new JavaStop('unsupported', 'Interrupting a Java thread is not supported.');
  },
  'static void dumpStack()': (runtime) => {
    const { exception } = runtime.exception('java.lang.Exception', 'Stack trace');
    return runtime.call(exception, 'java.lang.Throwable.printStackTrace', []);
  },
  'static void yield()': () => undefined,
  // Real time means nothing to a simulation.
  'static void sleep(long milliseconds) throws InterruptedException': (
    runtime,
    _self,
    milliseconds: bigint,
  ) => {
    if (milliseconds < 0n) throw illegalArgument(runtime, 'timeout value is negative');
  },
  // Callers index this array to find who called them, so it starts with itself, as the JVM's does.
  'StackTraceElement[] getStackTrace()': (runtime) => {
    const own = { className: 'java.lang.Thread', method: 'getStackTrace', file: 'Thread.java', line: 0 };
    return traceArray(runtime, [own, ...runtime.captureTrace()]);
  },
}));
