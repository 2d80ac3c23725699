// JSON that is safe to show in a terminal.
import { unicodeEscape, UNPRINTABLE } from '../../simulator/formats/printable';

/** JSON.stringify escapes only the control characters below the space. */
export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, unicodeEscape)}\n`;
}
