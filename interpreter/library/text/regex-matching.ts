// The parts of a regular expression, which match by backtracking as Java's do. Each try counts against the step
// limit, which JavaScript's engine could not be made to do, so that engine gets only one character at a time.
import type { Runtime } from '../../execution/native';

/** One search through a text. */
export interface Search {
  readonly runtime: Runtime;
  readonly text: string;
  /** What each group has captured, by its number. */
  readonly groups: (string | undefined)[];
  /** If so, whether the rest matches depends on more than the position. */
  readonly hasBackReference: boolean;
}

/** Whether the rest of the expression matches from a position. */
type Rest = (position: number) => boolean;

export interface Pattern {
  /** The most characters that it can match. */
  readonly longest: number;
  readonly match: (search: Search, position: number, rest: Rest) => boolean;
  /** Present if it can match in only one way. Gives the end of the match, or -1. */
  readonly advance?: (text: string, position: number) => number;
}

/** One character, or an anchor. `sticky` has the flag `y`. */
export function primitive(sticky: RegExp): Pattern {
  const advance = (text: string, position: number): number => {
    sticky.lastIndex = position;
    return sticky.test(text) ? sticky.lastIndex : -1;
  };
  return {
    longest: 2,
    advance,
    match({ runtime, text }, position, rest) {
      runtime.spend(1);
      const end = advance(text, position);
      return end >= 0 && rest(end);
    },
  };
}

export function sequence(parts: readonly Pattern[]): Pattern {
  if (parts.length === 1) return parts[0];
  const matchFrom = (index: number, search: Search, position: number, rest: Rest): boolean =>
    index === parts.length
      ? rest(position)
      : parts[index].match(search, position, (end) => matchFrom(index + 1, search, end, rest));
  return {
    longest: parts.reduce((sum, { longest }) => sum + longest, 0),
    match: (search, position, rest) => matchFrom(0, search, position, rest),
    advance: parts.every(({ advance }) => advance)
      ? (text, position) =>
          parts.reduce((end, { advance }) => (end < 0 ? end : advance!(text, end)), position)
      : undefined,
  };
}

export function choice(options: readonly Pattern[]): Pattern {
  if (options.length === 1) return options[0];
  return {
    longest: options.reduce((most, { longest }) => Math.max(most, longest), 0),
    match(search, position, rest) {
      search.runtime.spend(1);
      return options.some((option) => option.match(search, position, rest));
    },
  };
}

export function capturing(inner: Pattern, number: number): Pattern {
  return {
    longest: inner.longest,
    match: (search, position, rest) =>
      inner.match(search, position, (end) => {
        const earlier = search.groups[number];
        search.groups[number] = search.text.slice(position, end);
        if (rest(end)) return true;
        search.groups[number] = earlier;
        return false;
      }),
  };
}

export function backReference(number: number, ignoresCase: boolean): Pattern {
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  return {
    longest: Infinity,
    match({ runtime, text, groups }, position, rest) {
      const wanted = groups[number];
      if (wanted === undefined) return false;
      runtime.spend(1 + (wanted.length >> 4));
      const end = position + wanted.length;
      return fold(text.slice(position, end)) === fold(wanted) && rest(end);
    },
  };
}

/** Keeps to the first way in which `inner` matches. */
export function atomic(inner: Pattern): Pattern {
  return {
    longest: inner.longest,
    match(search, position, rest) {
      let reached = position;
      return inner.match(search, position, (end) => (reached = end) >= 0) && rest(reached);
    },
  };
}

export function lookAround(inner: Pattern, isBehind: boolean, isNegated: boolean): Pattern {
  function holds(search: Search, position: number): boolean {
    if (!isBehind) return inner.match(search, position, () => true);
    for (let start = position; start >= Math.max(0, position - inner.longest); start--)
      if (inner.match(search, start, (end) => end === position)) return true;
    return false;
  }
  return {
    longest: 0,
    match: (search, position, rest) => holds(search, position) !== isNegated && rest(position),
  };
}

export function repetition(inner: Pattern, least: number, most: number, isLazy: boolean): Pattern {
  const { advance } = inner;

  /** In a loop, so that a long text does not use up the stack. */
  const matchPlain: Pattern['match'] = ({ runtime, text }, position, rest) => {
    const ends = [position];
    for (let end = position; ; ends.push(end)) {
      if (isLazy && ends.length > least && rest(end)) return true;
      const start = end;
      if (ends.length > most || (end = advance!(text, start)) < 0) break;
      if (end === start && ends.length > least) break;
      runtime.spend(1 + end - start);
    }
    return !isLazy && ends.slice(least).findLast(rest) !== undefined;
  };

  const matchBranching: Pattern['match'] = (search, position, rest) => {
    // The JDK remembers these too, which keeps most nested repetitions from taking exponential time.
    const deadEnds = new Set<number>();
    const mayRemember = most === Infinity && !search.hasBackReference;
    function matchAfter(count: number, start: number): boolean {
      search.runtime.spend(1);
      const again = (): boolean =>
        count < most &&
        inner.match(search, start, (end) => (end === start ? rest(end) : matchAfter(count + 1, end)));
      if (count < least) return again();
      if (deadEnds.has(start)) return false;
      if (isLazy ? rest(start) || again() : again() || rest(start)) return true;
      if (mayRemember) deadEnds.add(start);
      return false;
    }
    return matchAfter(0, position);
  };

  return {
    longest: inner.longest && most && inner.longest * most,
    match: advance ? matchPlain : matchBranching,
  };
}
