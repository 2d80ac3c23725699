// Keeps a student's text from steering whatever shows it.

/** Control characters but tab and newline, marks that reorder text, and code points that XML forbids. */
export const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Cs}/gu;

/** As Java and JSON write it. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, unicodeEscape);
}

/** For a name or a table's cell, where a line break could pass for a row of its own. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\t\n]/g, unicodeEscape);
}
