// Lines up rows of text in columns.
import { printableLine } from './printable';

type Alignment = 'left' | 'right';

/** Gives the cells padded, so that a caller can still colour them. Columns are left-aligned by default. */
export function alignColumns(
  rows: readonly (readonly string[])[],
  alignments: readonly Alignment[] = [],
): string[][] {
  const cells = rows.map((row) => row.map(printableLine));
  const widths = cells.reduce<number[]>(
    (most, row) => row.map((cell, column) => Math.max(most[column] ?? 0, cell.length)),
    [],
  );
  return cells.map((row) =>
    row.map((cell, column) =>
      alignments[column] === 'right' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]),
    ),
  );
}

export function joinColumns(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => `${row.join('  ').trimEnd()}\n`).join('');
}
