// Writes well-formed XML, whatever the text.
import { printable } from './printable';

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** The content is text, which is escaped, or a list of finished elements. */
export function element(
  name: string,
  attributes: Attributes,
  content: string | readonly string[] = [],
): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeText(String(value)).replaceAll('\n', '&#10;')}"`)
    .join('');
  if (content.length === 0) return `<${name}${written}/>`;
  const inner = typeof content === 'string' ? escapeText(content) : `\n${content.join('\n')}\n`;
  return `<${name}${written}>${inner}</${name}>`;
}

export function escapeText(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
