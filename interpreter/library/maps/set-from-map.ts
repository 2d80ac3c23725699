// What Collections.newSetFromMap returns: the keys of any map, with an `add`.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { contentsOf } from '../collections/wrappers';
import { callIterator, method } from '../support/calls';
import { utilClass } from '../support/declare';
import { after } from '../support/eventually';
import { illegalArgument } from '../support/failures';
import { callContainsKey, callMapSize, callPut } from './map-traversal';

interface Backing {
  readonly map: Reference;
  readonly keys: JavaObject;
}

export function* newSetFromMap(runtime: Runtime, map: Reference): Routine<JavaObject> {
  if ((yield* callMapSize(runtime, map)) > 0) throw illegalArgument(runtime, 'Map is non-empty');
  const keys = yield* method<JavaObject>('Map.keySet')(runtime, map);
  return runtime.allocate<Backing>('java.util.Collections$SetFromMap', { map, keys });
}

export const setFromMap = utilClass<Backing>(
  'private static class Collections.SetFromMap<E> extends AbstractSet<E> implements Serializable',
  () => ({
    'int size()': (runtime, self) => callMapSize(runtime, self.state.map),
    'Iterator<E> iterator()': (runtime, self) => callIterator(runtime, self.state.keys),
    'boolean contains(Object element)': (runtime, self, element: Reference) =>
      callContainsKey(runtime, self.state.map, element),
    'boolean add(E element)': (runtime, self, element: Reference) =>
      after(callPut(runtime, self.state.map, element, runtime.box('boolean', true)), (old) => old === null),
    'boolean remove(Object element)': (runtime, self, element: Reference) =>
      after(method('Map.remove')(runtime, self.state.map, element), (old) => old !== null),
    'void clear()': (runtime, self) => method('Map.clear')(runtime, self.state.map),
  }),
  ({ state: { keys } }) => contentsOf(keys.type, keys),
);
