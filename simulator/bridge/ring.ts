// The list behind `GenericList`: a ring of links. Students lean on how its enumerations behave while it changes,
// so this follows what the course jar's was seen to do, quirks included.
import type { Reference } from '../../interpreter/execution/values';

type Direction = 'next' | 'previous';

export class Link {
  next: Link = this;
  previous: Link = this;

  constructor(public element: Reference) {}
}

export class Ring {
  head: Link | undefined = undefined;
  length = 0;
  /** The link that an enumeration last gave. */
  current: Link | undefined = undefined;

  /** Before the head is the tail. */
  addBefore(successor: Link | undefined, element: Reference): Link {
    const link = new Link(element);
    if (successor) {
      link.next = successor;
      link.previous = successor.previous;
      successor.previous.next = link;
      successor.previous = link;
    }
    this.head ??= link;
    this.length++;
    return link;
  }

  /** The link keeps its neighbours, so an enumeration that stands on it can go on. */
  remove(link: Link | undefined): Reference {
    if (!link) return null;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.length--;
    if (link === this.head) this.head = this.length > 0 ? link.next : undefined;
    return link.element;
  }

  /** By identity: the course's list never calls `equals`. */
  find(element: Reference): Link | undefined {
    return this.search((link) => link.element === element);
  }

  at(index: number): Link | undefined {
    return this.search((_, position) => position === index);
  }

  elements(): Reference[] {
    const elements: Reference[] = [];
    this.search((link) => void elements.push(link.element));
    return elements;
  }

  private search(isWanted: (link: Link, position: number) => boolean | undefined): Link | undefined {
    for (let link = this.head, position = 0; link && position < this.length; link = link.next, position++) {
      if (isWanted(link, position)) return link;
    }
    return undefined;
  }
}

/**
 * Goes round the ring until it comes to a link that it has given. It looks one link ahead, so it still gives an element
 * that was removed just before its turn.
 */
export class RingWalk {
  private readonly given = new Set<Link>();

  constructor(
    private readonly ring: Ring,
    public upcoming: Link | undefined,
    private readonly direction: Direction,
  ) {}

  /** A debugger's walk must not move the list's current element. */
  take(movesCurrent: boolean): Reference {
    const { ring, upcoming: link } = this;
    if (!link) return null;
    this.given.add(link);
    const following = link[this.direction];
    this.upcoming = this.given.has(following) || ring.length === 0 ? undefined : following;
    if (movesCurrent) ring.current = link;
    return link.element;
  }
}
