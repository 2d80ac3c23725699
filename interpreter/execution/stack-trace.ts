// The stack trace that the JVM would give for a stack of frames.
import { CONSTRUCTOR_NAME } from '../types/model';
import type { Frame } from './frame';
import type { JavaObject, TraceElement } from './values';

/** As on the JVM. */
const MOST_ELEMENTS = 1024;

function isInstanceInitializer({ method, isLambda }: Frame): boolean {
  return !isLambda && method === method.owner.instanceInitializer;
}

function methodName({ method, isLambda }: Frame): string {
  const { owner } = method;
  const isConstruction = method === owner.instanceInitializer || method.name === CONSTRUCTOR_NAME;
  if (method === owner.staticInitializer) return isLambda ? 'lambda$static$0' : '<clinit>';
  if (isLambda) return `lambda$${isConstruction ? 'new' : method.name}$0`;
  return isConstruction ? CONSTRUCTOR_NAME : method.name;
}

/** Leaves out the constructors that are running on `exception`. */
export function traceOf(frames: readonly Frame[], exception: JavaObject | undefined): TraceElement[] {
  const trace: TraceElement[] = [];
  let index = frames.length - 1;
  while (exception && frames[index]?.receiver === exception) index--;
  for (; index >= 0 && trace.length < MOST_ELEMENTS; index--) {
    const frame = frames[index];
    if (frame.code.isHidden) continue;
    trace.push({
      className: frame.method.owner.binaryName,
      method: methodName(frame),
      file: frame.file,
      line: frame.line,
    });
    // On the JVM, field initialisers are part of the constructor and have no frame of their own.
    if (isInstanceInitializer(frame)) index--;
  }
  return trace;
}
