import type { JSX } from 'preact';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5z';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  error: `${RING}M5.6 5.6l4.8 4.8M10.4 5.6l-4.8 4.8`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.3v3.4M8 11.5v.1',
  note: `${RING}M8 7.3v4M8 4.9v.1`,
  done: `${RING}M5.2 8.2l2 2l3.7-4.2`,
  pending: RING,
  history: 'M2.3 8a5.7 5.7 0 1 0 1.9-4.2M3.8 1.3v2.9h2.9M8 5v3.3l2.2 1.3',
  breakpoint: 'M8 3l5 5l-5 5l-5-5z',
  paused: 'M5.5 3.5v9M10.5 3.5v9',
  running: 'M5 3l8 5l-8 5z',
  stopped: 'M4 4h8v8h-8z',
  folder: 'M1.75 3.5h4.5l1.5 1.5h6.5v8h-12.5z',
  file: 'M3.75 1.75h5.5l3 3v9.5h-8.5zM9 2v3h3',
} as const;

export type IconName = keyof typeof PATHS;

/** Without a label, the icon is decoration that a screen reader skips. */
export function Icon({ name, label }: { name: IconName; label?: string }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" role="img" aria-label={label} aria-hidden={!label}>
      <path d={PATHS[name]} />
    </svg>
  );
}
