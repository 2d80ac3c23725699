// Reads the Java signatures by which native classes declare themselves and their members. They are ours, so a
// malformed one is our fault and throws.
import { arrayType, PRIMITIVES, UNKNOWN, VOID } from '../algebra/basics';
import type { ClassSymbol, PrimitiveName, Type, TypeVariable } from '../model';

const MODIFIERS = new Set(
  'public protected private static final abstract default synchronized native volatile transient'.split(' '),
);

export class SignatureReader {
  private readonly tokens: string[];
  private position = 0;

  constructor(
    private readonly signature: string,
    private readonly findClass: (name: string) => ClassSymbol | undefined,
    private variables: readonly TypeVariable[],
  ) {
    this.tokens = signature.match(/\.\.\.|[\w$]+(?:\.[\w$]+)*|\S/g) ?? [];
  }

  peek(ahead = 0): string | undefined {
    return this.tokens[this.position + ahead];
  }

  next(): string {
    const token = this.tokens[this.position++];
    if (token === undefined) throw new Error(`The native signature "${this.signature}" ends too soon.`);
    return token;
  }

  accept(token: string): boolean {
    const isNext = this.peek() === token;
    if (isNext) this.position++;
    return isNext;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw new Error(`The native signature "${this.signature}" lacks a ${token}.`);
  }

  modifiers(): Set<string> {
    const found = new Set<string>();
    while (MODIFIERS.has(this.peek() ?? '')) found.add(this.next());
    return found;
  }

  /** The type parameters that come next, without their bounds, which may mention any of them. */
  declareTypeParameters(): TypeVariable[] {
    const declared: TypeVariable[] = [];
    for (let ahead = 0, depth = 0; this.peek() === '<' && this.peek(ahead) !== undefined; ahead++) {
      const token = this.peek(ahead);
      if (token === '<') depth++;
      if (token === '>' && --depth === 0) break;
      if (depth === 1 && (token === '<' || token === ',')) {
        declared.push({ kind: 'variable', name: this.peek(ahead + 1) ?? '', bounds: [] });
      }
    }
    this.variables = [...declared, ...this.variables];
    return declared;
  }

  /** The bounds of each type parameter that comes next. */
  bounds(): Type[][] {
    if (!this.accept('<')) return [];
    const bounds = this.separated(',', () => {
      this.next();
      return this.accept('extends')
        ? this.separated('&', () => this.type())
        : [this.classType('java.lang.Object')];
    });
    this.expect('>');
    return bounds;
  }

  typesAfter(keyword: string): Type[] {
    return this.accept(keyword) ? this.separated(',', () => this.type()) : [];
  }

  parameters(): { name: string; type: Type; isVarargs: boolean }[] {
    this.expect('(');
    if (this.accept(')')) return [];
    const parameters = this.separated(',', () => {
      const type = this.type();
      const isVarargs = this.accept('...');
      return { type: isVarargs ? arrayType(type) : type, isVarargs, name: this.next() };
    });
    this.expect(')');
    return parameters;
  }

  type(): Type {
    const name = this.next();
    if (name === 'void') return VOID;
    if (name === '?') {
      if (this.accept('extends')) return { kind: 'wildcard', upperBound: this.type() };
      return this.accept('super') ? { kind: 'wildcard', lowerBound: this.type() } : { kind: 'wildcard' };
    }
    let type: Type =
      name in PRIMITIVES
        ? PRIMITIVES[name as PrimitiveName]
        : (this.variables.find((variable) => variable.name === name) ?? this.classType(name));
    while (this.accept('[')) {
      this.expect(']');
      type = arrayType(type);
    }
    return type;
  }

  private classType(name: string): Type {
    const typeArguments = this.typesAfter('<');
    if (typeArguments.length > 0) this.expect('>');
    const symbol = this.findClass(name);
    // A student's class that a native names is missing if its file did not parse.
    if (!symbol) return UNKNOWN;
    const fits = typeArguments.length === symbol.typeParameters.length;
    return { kind: 'class', symbol, typeArguments: fits ? typeArguments : [] };
  }

  private separated<Item>(separator: string, readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.accept(separator)) items.push(readItem());
    return items;
  }
}
