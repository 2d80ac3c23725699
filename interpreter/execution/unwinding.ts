// Finding the handler for an exception.
import type { ClassSymbol } from '../types/model';
import type { Handler } from './bytecode';
import { INITIALIZER_ERROR } from './class-initialization';
import type { Frame } from './frame';
import type { Runtime } from './native';
import { JavaThrow } from './signals';
import type { JavaThrowable } from './values';

/** An exception that the observer already knows of, on its way out of a native or a `finally` block. */
export class Rethrow extends JavaThrow {}

function findHandler(first: Handler | undefined, type: ClassSymbol): Handler | undefined {
  let handler = first;
  while (handler?.caught && !handler.caught.some((caught) => type.isSubclassOf(caught)))
    handler = handler.next;
  return handler;
}

export function willBeCaught(runtime: Runtime, frames: readonly Frame[], exception: JavaThrowable): boolean {
  let { type } = exception;
  for (let index = frames.length - 1; index >= 0; index--) {
    const { instruction, method, isLambda } = frames[index];
    let handler = findHandler(instruction.handler, type);
    while (handler?.rethrows) handler = findHandler(handler.next, type);
    if (handler) return true;
    const leavesInitializer = !isLambda && method === method.owner.staticInitializer;
    if (leavesInitializer && !type.isSubclassOf(runtime.classNamed('java.lang.Error')))
      type = runtime.classNamed(INITIALIZER_ERROR);
  }
  return false;
}

/** Pops frames until one has a handler, and sets it to run that. False if none above `base` has. */
export function unwind(frames: Frame[], base: number, exception: JavaThrowable): boolean {
  for (; frames.length > base; frames.pop()) {
    const frame = frames[frames.length - 1];
    const handler = findHandler(frame.instruction.handler, exception.type);
    if (!handler) continue;
    frame.slots[handler.slot] = exception;
    frame.position = handler.target.position;
    return true;
  }
  return false;
}
