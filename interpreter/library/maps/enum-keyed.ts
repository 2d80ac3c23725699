// EnumMap and EnumSet: keys in the order of their constants, and iterators that never fail.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaEnum, JavaObject, Reference } from '../../execution/values';
import type { ClassSymbol, ClassType } from '../../types/model';
import { declaringEnum } from '../lang/object';
import { allocateWith, cloneWith } from '../support/allocation';
import { elementsOf } from '../support/calls';
import { synonyms, utilClass } from '../support/declare';
import { illegalArgument, nonNull } from '../support/failures';
import { mapMembers, putAll } from './map-members';
import {
  entryContents,
  lookingAhead,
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

class EnumSetStore extends EnumStore {
  constructor(
    runtime: Runtime,
    owner: JavaObject,
    readonly elementType: ClassSymbol,
  ) {
    super(runtime, owner);
  }

  /** Unlike a map's iterator, it sees no later change. */
  override cursor(): NodeCursor {
    return lookingAhead(this.peek().values(), (node) => this.remove(node));
  }
}

type EnumSet = JavaObject<EnumSetStore>;

function enumSet(runtime: Runtime, type: ClassSymbol, constants: readonly Reference[]): JavaObject {
  const set = allocateWith(runtime, 'java.util.EnumSet', (owner) => new EnumSetStore(runtime, owner, type));
  constants.forEach((constant) => set.state.put(constant, null));
  return set;
}

function* enumSetWhere(
  runtime: Runtime,
  type: ClassSymbol,
  isMember: (constant: JavaEnum) => boolean,
): Routine<JavaObject> {
  const constants = (yield* runtime.callStatic(`${type.binaryName}.values()`, [])) as JavaArray<JavaEnum>;
  return enumSet(runtime, type, constants.state.filter(isMember));
}

function* copyOf(runtime: Runtime, _self: unknown, source: Reference): Routine<JavaObject> {
  const constants = yield* elementsOf(runtime, source);
  if (source?.state instanceof EnumSetStore) return enumSet(runtime, source.state.elementType, constants);
  if (constants.length === 0) throw illegalArgument(runtime, 'Collection is empty');
  return enumSet(runtime, declaringEnum(nonNull(runtime, constants[0])), constants);
}

const FACTORY = 'static <E extends Enum<E>> EnumSet<E>';

export const enumKeyedClasses = [
  utilClass<EnumSetStore>(
    'public class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable',
    () => ({
      ...setMembers(),
      'EnumSet<E> clone()': (runtime, self) => copyOf(runtime, null, self),
      [`${FACTORY} noneOf(Class<E> type)`]: (runtime, _self, type: JavaObject<ClassType>) =>
        enumSet(runtime, type.state.symbol, []),
      [`${FACTORY} allOf(Class<E> type)`]: (runtime, _self, type: JavaObject<ClassType>) =>
        enumSetWhere(runtime, type.state.symbol, () => true),
      [`${FACTORY} of(E first, E... rest)`]: (runtime, _self, first: JavaEnum, rest: JavaArray<Reference>) =>
        enumSet(runtime, declaringEnum(first), [first, ...rest.state]),
      [`${FACTORY} copyOf(Collection<E> constants)`]: copyOf,
      [`${FACTORY} copyOf(EnumSet<E> constants)`]: copyOf,
      [`${FACTORY} complementOf(EnumSet<E> constants)`]: (runtime, _self, other: EnumSet) =>
        enumSetWhere(
          runtime,
          other.state.elementType,
          (constant) => !other.state.locate(constant, 'read').node,
        ),
      [`${FACTORY} range(E first, E last)`]: (runtime, _self, first: JavaEnum, last: JavaEnum) => {
        const [from, to] = [first.state, last.state];
        if (from.ordinal > to.ordinal) throw illegalArgument(runtime, `${from.name} > ${to.name}`);
        return enumSetWhere(
          runtime,
          declaringEnum(first),
          ({ state }) => state.ordinal >= from.ordinal && state.ordinal <= to.ordinal,
        );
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
        function* (runtime, self, source: Reference) {
          self.state = new EnumStore(runtime, self);
          yield* putAll(runtime, self.state, source);
          // The JDK needs a key to learn their class from.
          if (self.state.size() === 0 && !(source?.state instanceof EnumStore))
            throw illegalArgument(runtime, 'Specified map is empty');
        },
      ),
      ...mapMembers(),
      'EnumMap<K, V> clone()': (runtime, self) => {
        const copy = cloneWith(runtime, self, (owner) => new EnumStore(runtime, owner));
        self.state.peek().forEach(({ key, value }) => copy.state.put(key, value));
        return copy;
      },
    }),
    entryContents,
  ),
  ...viewClasses('EnumMap', false),
];
