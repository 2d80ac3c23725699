// A logpoint's text, with Java between braces.
import type { JavaParser } from '../../interpreter/syntax/parser';
import { JavaExpression } from '../inspection/java-expression';
import type { Scope } from '../inspection/scope';
import { printedText } from '../inspection/value-text';
import { Refusal } from '../refusal';

/** Outside an expression, only a brace matters. Inside one, a literal is one token, as it may hold a brace. */
const JAVA_TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^]/gy;

export class LogMessage {
  private readonly parts: (string | JavaExpression)[] = [];

  constructor(parser: JavaParser, text: string) {
    let rest = text;
    for (let open = rest.indexOf('{'); open >= 0; open = rest.indexOf('{')) {
      const close = open + closingBrace(rest.slice(open));
      this.parts.push(rest.slice(0, open), new JavaExpression(parser, rest.slice(open + 1, close)));
      rest = rest.slice(close + 1);
    }
    this.parts.push(rest);
  }

  get expressions(): JavaExpression[] {
    return this.parts.filter((part) => typeof part !== 'string');
  }

  render(scope: Scope): string {
    return this.parts
      .map((part) => (typeof part === 'string' ? part : renderExpression(part, scope)))
      .join('');
  }
}

function closingBrace(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(JAVA_TOKEN)) {
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) return index;
  }
  throw new Refusal('The log message has a { without its }.');
}

function renderExpression(expression: JavaExpression, scope: Scope): string {
  try {
    return printedText(scope.simulation, expression.evaluate(scope), expression.typeIn(scope));
  } catch (error) {
    if (error instanceof Refusal) return `<${error.message}>`;
    throw error;
  }
}
