// What every native map and set is made of. A set is a map's keys, and a view shares its map's store.
import type { Contents, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import type { Cursor } from '../collections/iterators';
import { after, settle, type Eventually } from '../support/eventually';
import { concurrentModification, illegalState, noSuchElement } from '../support/failures';

export interface MapNode {
  key: Reference;
  value: Reference;
}

/** `compute` stands for the methods that take a function. `HashMap` grows and links differently for them. */
export type Purpose = 'read' | 'put' | 'compute';

/** Where a key is, or would go. */
export interface Place {
  readonly node: MapNode | undefined;
  add(value: Reference): Eventually<void>;
}

/** It does not check for changes: `MapStore.iterate` does. */
export interface NodeCursor {
  /** The message of the exception when it is misused. */
  readonly name?: string;
  /** Whether, at the end of a map that has changed, it complains of the end and not of the change. */
  readonly reportsEndFirst?: boolean;
  hasNext(): boolean;
  next(): MapNode | undefined;
  remove(node: MapNode): Eventually<unknown>;
}

export abstract class MapStore {
  /** Counts structural changes. A tree's ranges share it. */
  changes = { count: 0 };
  readonly failsFast: boolean = true;
  /** The outer class of the views, which shows when a cast of one fails. */
  readonly family: string = 'HashMap';

  constructor(
    readonly runtime: Runtime,
    readonly owner: JavaObject,
  ) {}

  abstract size(): Eventually<number>;
  abstract locate(key: Reference, purpose: Purpose): Eventually<Place>;
  abstract remove(node: MapNode): void;
  abstract clear(): Eventually<void>;
  abstract cursor(): Eventually<NodeCursor>;
  /** In iteration order, changing nothing. Undefined if only Java code could tell. */
  abstract peek(): Iterable<MapNode> | undefined;

  /** Throws if the map cannot hold this value. */
  checkValue(_value: Reference): void {}

  /** Notes a use of a node, for a map in access order. */
  touch(_node: MapNode): void {}

  /** Comes before this many keys are put at once. */
  expect(_count: number): void {}

  setValue(node: MapNode, value: Reference): Reference {
    this.checkValue(value);
    this.runtime.willChange(this.owner);
    const old = node.value;
    node.value = value;
    return old;
  }

  put(key: Reference, value: Reference): Eventually<Reference> {
    this.checkValue(value);
    return after(this.locate(key, 'put'), (place) => {
      if (!place.node) return after(place.add(value), () => null);
      this.touch(place.node);
      return this.setValue(place.node, value);
    });
  }

  removeKey(key: Reference): Eventually<MapNode | undefined> {
    return after(this.locate(key, 'read'), ({ node }) => node && this.take(node));
  }

  /** Removes a node and returns a copy of what it held, as a tree may refill the node with its successor. */
  take(node: MapNode): MapNode {
    const taken = { key: node.key, value: node.value };
    this.remove(node);
    return taken;
  }

  /** Comes before each structural change. */
  restructure(): void {
    this.runtime.willChange(this.owner);
    this.changes.count++;
  }

  checkUnchangedSince(count: number): void {
    if (this.failsFast && this.changes.count !== count) throw concurrentModification(this.runtime);
  }

  /** As `Map.forEach`. */
  *visit(action: (node: MapNode) => Routine<unknown>): Routine<void> {
    const { count } = this.changes;
    const cursor = yield* settle(this.cursor());
    for (let node = cursor.next(); node; node = cursor.next()) {
      this.runtime.spend(1);
      yield* action(node);
      this.checkUnchangedSince(count);
    }
  }

  iterate(project: (node: MapNode) => Reference, failsFast = true): Eventually<Cursor> {
    return after(this.cursor(), (cursor) => {
      let expected = this.changes.count;
      let lastReturned: MapNode | undefined;
      return {
        hasNext: () => cursor.hasNext(),
        next: () => {
          if (failsFast && !(cursor.reportsEndFirst && !cursor.hasNext())) this.checkUnchangedSince(expected);
          const node = cursor.next();
          if (!node) throw noSuchElement(this.runtime, cursor.name);
          return project((lastReturned = node));
        },
        remove: () => {
          if (!lastReturned) throw illegalState(this.runtime, cursor.name);
          this.checkUnchangedSince(expected);
          return after(cursor.remove(lastReturned), () => {
            lastReturned = undefined;
            expected = this.changes.count;
          });
        },
      };
    });
  }
}

/** Finds each node a step early, as most of the JDK's map iterators do. */
export function lookingAhead(nodes: Iterator<MapNode, void>, remove: NodeCursor['remove']): NodeCursor {
  let upcoming = nodes.next().value || undefined;
  return {
    hasNext: () => upcoming !== undefined,
    next() {
      const node = upcoming;
      upcoming = nodes.next().value || undefined;
      return node;
    },
    remove,
  };
}

const UNKNOWN_CONTENTS: Contents = { kind: 'text', text: 'a range of a sorted collection' };

export function entryContents({ state }: JavaObject<MapStore>): Contents {
  const nodes = state.peek();
  return nodes
    ? { kind: 'entries', entries: Array.from(nodes, ({ key, value }) => [key, value]) }
    : UNKNOWN_CONTENTS;
}

export function partContents(part: keyof MapNode): (self: JavaObject<MapStore>) => Contents {
  return ({ state }) => {
    const nodes = state.peek();
    return nodes ? { kind: 'elements', elements: Array.from(nodes, (node) => node[part]) } : UNKNOWN_CONTENTS;
  };
}
