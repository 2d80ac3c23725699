// The little Markdown that the generated pages need.

export const GENERATED_NOTICE =
  '<!-- Made by `npm run docs` from the catalogue in the source. Edit that, not this. -->';

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

/** Outside code spans, `Vector<ThreadCB>` would be taken for a tag, and `a*b*c` for emphasis. */
export function prose(text: string): string {
  return text.replace(/`[^`]*`|[<*]/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

export function linkToHeading(heading: string): string {
  return `[${heading}](#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;
}
