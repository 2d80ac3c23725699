// Comma-separated values that are safe to open in a spreadsheet.
import { printable } from './printable';

export type Cell = string | number | undefined;

export function formatCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(formatCell).join(',')}\n`).join('');
}

function formatCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet runs a cell that starts like a formula, and in some locales it splits cells at semicolons.
  const text = printable(cell).replace(/(^|[;\t\n])(?= *[=+\-@])/g, "$1'");
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
