// EnumMap and EnumSet: keys in the order of their constants, and iterators that never fail.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaEnum, JavaObject, Reference } from '../../execution/values';
import { allocateWith, cloneWith } from '../support/allocation';
import { elementsOf } from '../support/calls';
import { synonyms, utilClass } from '../support/declare';
import { after } from '../support/eventually';
import { illegalArgument, nonNull } from '../support/failures';
import { mapMembers, putAll } from './map-members';
import {
  entryContents,
  MapStore,
  partContents,
  type MapNode,
  type NodeCursor,
  type Place,
  type Purpose,
} from './map-store';
import { setMembers, viewClasses } from './views';

class EnumStore extends MapStore {
  override readonly family = 'EnumMap';
  override readonly failsFast = false;
  /** By ordinal. */
  private nodes: (MapNode | undefined)[] = [];

  size(): number {
    return this.peek().length;
  }

  locate(key: Reference, purpose: Purpose): Place {
    if (purpose !== 'read') nonNull(this.runtime, key);
    const ordinal = this.runtime.isInstance(key, 'java.lang.Enum') ? (key as JavaEnum).state.ordinal : -1;
    return {
      node: this.nodes[ordinal]?.key === key ? this.nodes[ordinal] : undefined,
      add: (value) => {
        this.restructure();
        this.nodes[ordinal] = { key, value };
      },
    };
  }

  remove(node: MapNode): void {
    this.restructure();
    this.nodes[(node.key as JavaEnum).state.ordinal] = undefined;
  }

  clear(): void {
    this.restructure();
    this.nodes = [];
  }

  peek(): MapNode[] {
    return this.nodes.filter((node) => node !== undefined);
  }

  cursor(): NodeCursor {
    let position = 0;
    const seek = (): number => this.nodes.findIndex((node, ordinal) => node && ordinal >= position);
    return {
      hasNext: () => seek() >= 0,
      next: () => {
        const ordinal = seek();
        if (ordinal >= 0) position = ordinal + 1;
        return this.nodes[ordinal];
      },
      remove: (node) => this.remove(node),
    };
  }
}

function enumSet(runtime: Runtime, constants: readonly Reference[]): JavaObject {
  const set = allocateWith(runtime, 'java.util.EnumSet', (owner) => new EnumStore(runtime, owner));
  constants.forEach((constant) => set.state.put(constant, null));
  return set;
}

function cloneKeyed(runtime: Runtime, self: JavaObject<EnumStore>): JavaObject {
  const copy = cloneWith(runtime, self, (owner) => new EnumStore(runtime, owner));
  self.state.peek().forEach(({ key, value }) => copy.state.put(key, value));
  return copy;
}

function* constantsOf(runtime: Runtime, type: Reference): Routine<Reference[]> {
  return ((yield* runtime.call(type, 'java.lang.Class.getEnumConstants', [])) as JavaArray<Reference>).state;
}

const FACTORY = 'static <E extends Enum<E>> EnumSet<E>';

export const enumKeyedClasses = [
  utilClass<EnumStore>(
    'public class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable',
    () => ({
      ...setMembers(),
      'EnumSet<E> clone()': cloneKeyed,
      [`${FACTORY} noneOf(Class<E> type)`]: (runtime) => enumSet(runtime, []),
      [`${FACTORY} allOf(Class<E> type)`]: (runtime, _self, type: Reference) =>
        after(constantsOf(runtime, type), (constants) => enumSet(runtime, constants)),
      [`${FACTORY} of(E first, E... rest)`]: (runtime, _self, first: Reference, rest: JavaArray<Reference>) =>
        enumSet(runtime, [first, ...nonNull(runtime, rest).state]),
      ...synonyms<EnumStore>(
        [`${FACTORY} copyOf(Collection<E> constants)`, `${FACTORY} copyOf(EnumSet<E> constants)`],
        (runtime, _self, source: Reference) =>
          after(elementsOf(runtime, source), (constants) => enumSet(runtime, constants)),
      ),
      *[`${FACTORY} range(E first, E last)`](runtime, _self, first: JavaEnum, last: JavaEnum) {
        const [from, to] = [first, last].map((constant) => nonNull(runtime, constant).state);
        if (from.ordinal > to.ordinal) throw illegalArgument(runtime, `${from.name} > ${to.name}`);
        const type = (yield* runtime.call(first, 'java.lang.Enum.getDeclaringClass', [])) as Reference;
        return enumSet(runtime, (yield* constantsOf(runtime, type)).slice(from.ordinal, to.ordinal + 1));
      },
    }),
    partContents('key'),
  ),
  utilClass<EnumStore>(
    'public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Cloneable, Serializable',
    () => ({
      'EnumMap(Class<K> keyType)': (runtime, self) => void (self.state = new EnumStore(runtime, self)),
      ...synonyms<EnumStore>(
        ['EnumMap(Map<K, ? extends V> entries)', 'EnumMap(EnumMap<K, ? extends V> entries)'],
        (runtime, self, source: Reference) =>
          putAll(runtime, (self.state = new EnumStore(runtime, self)), source),
      ),
      ...mapMembers(),
      'EnumMap<K, V> clone()': cloneKeyed,
    }),
    entryContents,
  ),
  ...viewClasses('EnumMap', false),
];
