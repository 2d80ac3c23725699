// Numbers for people to read.
import { groupThousands } from '../../interpreter/thousands';

/** Enough for three significant digits. */
export function decimalsFor(value: number): number {
  if (value === 0) return 0;
  return Math.min(Math.max(2 - Math.floor(Math.log10(Math.abs(value))), 0), 6);
}

export function formatFigure(
  value: number,
  decimals = Number.isInteger(value) ? 0 : decimalsFor(value),
): string {
  return value.toFixed(decimals).replace(/\d+/, groupThousands);
}

export function counted(count: number, noun: string): string {
  return `${groupThousands(count)} ${noun}${count === 1 ? '' : 's'}`;
}
