// The breakpoints that the user has asked for. They come before the build and outlive it, so each is kept as
// a wish, and bound anew to every build.
import type { JavaParser } from '../../interpreter/syntax/parser';
import type { Build } from '../../simulator/simulation-contract';
import { Refusal } from '../refusal';
import type { Breakpoint, Trigger } from './breakpoint';

export interface Site {
  readonly build: Build;
  readonly parser: JavaParser;
  readonly folder: string;
  /** The present position. */
  readonly position: number;
}

export interface Wish {
  /** A client sends a whole group again to change one of it. An equal key keeps its id and its hit count. */
  readonly key: string;
  /** Throws a refusal that says why, if it cannot. */
  bind(site: Site): Trigger;
}

export interface BookEntry {
  readonly id: number;
  readonly wish: Wish;
  readonly breakpoint?: Breakpoint;
  readonly problem?: string;
}

export class BreakpointBook {
  private readonly groups = new Map<string, readonly BookEntry[]>();
  private lastId = 0;

  get entries(): BookEntry[] {
    return [...this.groups.values()].flat();
  }

  get bound(): Breakpoint[] {
    return this.entries.flatMap(({ breakpoint }) => breakpoint ?? []);
  }

  replaceGroup(group: string, wishes: readonly Wish[], site: Site | undefined): BookEntry[] {
    const former = new Map(this.groups.get(group)?.map((entry) => [entry.wish.key, entry]));
    const entries = wishes.map((wish) => {
      const kept = former.get(wish.key);
      former.delete(wish.key);
      return kept ?? bind(++this.lastId, wish, site);
    });
    this.groups.set(group, entries);
    return entries;
  }

  rebind(site: Site): void {
    for (const [group, entries] of this.groups) {
      this.groups.set(
        group,
        entries.map(({ id, wish }) => bind(id, wish, site)),
      );
    }
  }
}

function bind(id: number, wish: Wish, site: Site | undefined): BookEntry {
  if (!site) return { id, wish };
  try {
    return { id, wish, breakpoint: { ...wish.bind(site), id, setAt: site.position } };
  } catch (error) {
    if (error instanceof Refusal) return { id, wish, problem: error.message };
    throw error;
  }
}
