// Numbers as the page writes and places them.

const GROUPED = new Intl.NumberFormat('en-US');

export function formatNumber(value: number): string {
  return GROUPED.format(value);
}

/** A length for CSS or SVG, so that charts follow the page's width without measuring it. */
export function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(3)}%`;
}

const TASK_COLOUR_COUNT = 7;

/** A task keeps one colour in every view. Its number always stands beside the colour. */
export function taskColour(taskId: number): string {
  return `task-colour-${taskId % TASK_COLOUR_COUNT}`;
}
