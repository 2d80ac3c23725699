// Static natives that need nothing but their arguments.
import type { NativeFunction } from '../../execution/native';
import type { Primitive } from '../../execution/values';

export function pure(compute: (first: never, second: never) => Primitive): NativeFunction<unknown> {
  return (_runtime, _self, first, second) => compute(first, second);
}

/** For a result that is a string. */
export function pureText(compute: (first: never, second: never) => string): NativeFunction<unknown> {
  return (runtime, _self, first, second) => runtime.string(compute(first, second));
}
