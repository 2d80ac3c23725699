// What a Java file says it is: its package and its public class.
//
// This reads words and braces only. It must cope with half-typed code, and must not need the parser, which
// would be wasted on the files that a search passes over.

export interface JavaHeader {
  /** Empty if the file declares none. */
  readonly packageName: string;
  readonly packageLine: number;
  /** The first top-level type that is public. */
  readonly publicType: { readonly name: string; readonly line: number } | undefined;
}

const TOKEN = /\/[/*]|"(?:[^"\\\n]|\\.){0,2000}"?|'(?:[^'\\\n]|\\.){0,8}'?|[\w$\u00c0-\uffff]+|[{};.]/g;
const TYPE_KEYWORDS = ['class', 'interface', 'enum', 'record'];

interface Token {
  readonly text: string;
  readonly offset: number;
}

export function headerOf(text: string): JavaHeader {
  const lineOf = (token: Token): number => text.slice(0, token.offset).split('\n').length;
  let packageName = '';
  let packageLine = 1;
  let isInPackageName = false;
  let isPublic = false;
  let previous = '';

  for (const token of topLevelTokens(text)) {
    if (isInPackageName && (token.text === '.' || previous === '.' || previous === 'package')) {
      packageName += token.text;
    } else if (token.text === 'package' && packageName === '') {
      isInPackageName = true;
      packageLine = lineOf(token);
    } else if (isPublic && TYPE_KEYWORDS.includes(previous)) {
      return { packageName, packageLine, publicType: { name: token.text, line: lineOf(token) } };
    } else {
      isInPackageName = false;
      isPublic ||= token.text === 'public';
    }
    previous = token.text;
  }
  return { packageName, packageLine, publicType: undefined };
}

/** Without comments, and without whatever lies between braces. */
function* topLevelTokens(text: string): Generator<Token> {
  const pattern = new RegExp(TOKEN);
  let depth = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [token] = match;
    if (token === '//' || token === '/*') {
      const closer = token === '//' ? '\n' : '*/';
      const end = text.indexOf(closer, pattern.lastIndex);
      if (end < 0) return;
      pattern.lastIndex = end + closer.length;
    } else if (token === '{') depth++;
    // After a stray brace, what looks top-level is not.
    else if (token === '}' && --depth < 0) return;
    else if (token !== '}' && depth === 0) yield { text: token, offset: match.index };
  }
}
