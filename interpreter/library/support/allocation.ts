// Making objects whose state must know the object that owns it.
import type { Runtime } from '../../execution/native';
import type { JavaObject } from '../../execution/values';

export function allocateWith<State>(
  runtime: Runtime,
  className: string,
  createState: (owner: JavaObject) => State,
): JavaObject<State> {
  const object = runtime.allocate(className, undefined as State);
  object.state = createState(object);
  return object;
}

/** As `clone()`: an object of the same class, with the fields that a student's subclass has added. */
export function cloneWith<State>(
  runtime: Runtime,
  original: JavaObject,
  createState: (owner: JavaObject) => State,
): JavaObject<State> {
  const copy = runtime.copy(original, undefined as State);
  copy.state = createState(copy);
  return copy;
}
