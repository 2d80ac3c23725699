// LinkedList. An array serves, because its iterators fail before they could show a difference from linked nodes.
import type { JavaThrow } from '../../execution/signals';
import type { Reference } from '../../execution/values';
import { newIterator } from '../collections/iterators';
import { dequeMembers, type End, type Ends } from '../queues/deque-members';
import { via } from '../support/calls';
import { utilClass } from '../support/declare';
import { listConstructors, listMembers } from './list-members';
import { listContents, ListStore } from './list-store';
import { PositionCursor } from './positions';

class LinkedStore extends ListStore implements Ends {
  override readonly isLinked = true;

  override missing(index: number): JavaThrow {
    return this.misplaced(index);
  }

  override insertAll(index: number, added: readonly Reference[]): boolean {
    this.checkPosition(index);
    return added.length > 0 && super.insertAll(index, added);
  }

  override removeRange(from: number, to: number): void {
    if (from < to) super.removeRange(from, to);
  }

  addAt(end: End, element: Reference): void {
    if (end === 'First') this.insert(0, element);
    else this.append(element);
  }

  toArray(): readonly Reference[] {
    return this.elements;
  }
}

export const linkedList = utilClass<LinkedStore>(
  'public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable',
  () => ({
    ...listConstructors('LinkedList', LinkedStore),
    ...dequeMembers(),
    ...listMembers(),
    'boolean offer(E element)': via<LinkedStore>('Collection.add', (_runtime, self, element: Reference) =>
      self.state.append(element),
    ),
    'Iterator<E> descendingIterator()': (runtime, { state }) => {
      const cursor = new PositionCursor(runtime, state, state.size());
      return newIterator(runtime, {
        hasNext: () => cursor.position > 0,
        next: () => cursor.previous(),
        remove: () => cursor.remove(),
      });
    },
  }),
  listContents,
);
