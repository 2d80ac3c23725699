// Colour and progress, both for a terminal only.
import { createColors } from 'picocolors';
import { printableLine } from '../simulator/formats/printable';
import type { Severity } from '../simulator/report/finding';
import type { Verdict } from '../simulator/report/report';

const isDumb = process.env.TERM === 'dumb';

export const colors = createColors(process.stdout.isTTY === true && !process.env.NO_COLOR && !isDumb);

export const PAINT: Readonly<Record<Verdict | Severity, (text: string) => string>> = {
  clean: colors.green,
  note: colors.cyan,
  warning: colors.yellow,
  error: colors.red,
  invalid: colors.magenta,
};

const CLEAR_LINE = '\r\x1b[K';
/** Quick work shows no progress, and slow work does not flicker. */
const REDRAW_MILLISECONDS = 250;

/** One line on standard error, redrawn in place. */
export class ProgressLine {
  private drawnAt = Date.now();
  private isShown = false;

  update(message: string, fraction: number): void {
    if (Date.now() - this.drawnAt < REDRAW_MILLISECONDS || !process.stderr.isTTY || isDumb) return;
    const line = `${String(Math.floor(fraction * 100)).padStart(3)}%  ${printableLine(message)}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.drawnAt = Date.now();
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
