// A row of tabs, or a chart, is one stop for the Tab key. The arrow keys, Home and End move within it.
import { travel } from '../connection';

interface MarkProps {
  readonly role: 'button';
  readonly tabindex: number;
  readonly 'aria-label': string;
  readonly 'data-mark': number;
  onClick(): void;
  onKeyDown(event: KeyboardEvent & { readonly currentTarget: Element }): void;
}

/** Undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const targets: Partial<Record<string, number>> = {
    ArrowLeft: (index + count - 1) % count,
    ArrowRight: (index + 1) % count,
    Home: 0,
    End: count - 1,
  };
  return targets[key];
}

/** Makes a bar or a point travel to its moment. `marks` are all those of its chart, in the order of time. */
export function travelMark<Mark extends { readonly position: number }>(
  marks: readonly Mark[],
  mark: Mark,
  label: string,
): MarkProps {
  const index = marks.indexOf(mark);
  const go = (): void => travel({ position: mark.position });
  return {
    role: 'button',
    tabindex: index === marks.length - 1 ? 0 : -1,
    'aria-label': label,
    'data-mark': index,
    onClick: go,
    onKeyDown(event) {
      const target = indexAfterKey(event.key, index, marks.length);
      const chart = event.currentTarget.closest('.chart');
      if (target !== undefined)
        chart?.querySelector<HTMLElement | SVGElement>(`[data-mark="${target}"]`)?.focus();
      else if (event.key === 'Enter' || event.key === ' ') go();
      else return;
      event.preventDefault();
    },
  };
}
