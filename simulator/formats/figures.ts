// Numbers for people to read. Intl is not used: it is slow to load, and depends on the machine.

/** Enough for three significant digits. */
export function decimalsFor(value: number): number {
  if (value === 0) return 0;
  return Math.min(Math.max(2 - Math.floor(Math.log10(Math.abs(value))), 0), 6);
}

export function formatFigure(
  value: number,
  decimals = Number.isInteger(value) ? 0 : decimalsFor(value),
): string {
  return value.toFixed(decimals).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
