// Copies tree-sitter's tree out of WebAssembly in one cursor walk. Every later question
// about a node is then plain JavaScript, and every later recursion is bounded by the nesting limit.
import type { Tree, TreeCursor } from 'web-tree-sitter';
import type { Name, Range } from './tree';
import { readUnicodeEscapes } from './unicode-escapes';
import { withoutIgnorables } from './tokens';

/** Levels of the grammar's tree. A chain of `+` or of `else if` takes one a link. */
export const NESTING_LIMIT = 600;

/** The grammar lists their parts side by side, but each part nests a type or a statement. */
const NESTING_LISTS = ['dimensions', 'array_creation_expression', 'resource_specification'];

export class ConcreteNode implements Range {
  readonly children: ConcreteNode[] = [];

  constructor(
    readonly kind: string,
    readonly isNamed: boolean,
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
    private readonly source: string,
  ) {}

  get text(): string {
    return readUnicodeEscapes(this.source.slice(this.start, this.end)).text;
  }

  get range(): Range {
    return { start: this.start, end: this.end };
  }

  get name(): Name {
    return { start: this.start, end: this.end, text: withoutIgnorables(this.text) };
  }

  /** The children that are neither punctuation, keywords nor unreadable. */
  get parts(): ConcreteNode[] {
    return this.children.filter((child) => child.isNamed && child.kind !== 'ERROR');
  }

  /** An absent field is an empty node of the kind `absent`, so that half-typed code needs no special care. */
  field(role: string): ConcreteNode {
    return this.optionalField(role) ?? this.absent();
  }

  optionalField(role: string): ConcreteNode | undefined {
    return this.children.find((child) => child.role === role);
  }

  fields(role: string): ConcreteNode[] {
    return this.children.filter((child) => child.role === role);
  }

  child(kind: string): ConcreteNode | undefined {
    return this.children.find((child) => child.kind === kind);
  }

  /** Counts from the end if negative. */
  part(index: number): ConcreteNode {
    return this.parts.at(index) ?? this.absent();
  }

  private absent(): ConcreteNode {
    return new ConcreteNode('absent', false, null, this.end, this.end, this.source);
  }
}

export class NestedTooDeeply extends Error {
  constructor(readonly range: Range) {
    super('Nested too deeply');
  }
}

/** `offsetOf` turns a position in the text that was parsed into one in `source`. */
export function copyTree(tree: Tree, source: string, offsetOf: (index: number) => number): ConcreteNode {
  const namedKinds = new Map<number, boolean>();

  function copyNode(cursor: TreeCursor, depth: number): ConcreteNode {
    const kindId = cursor.nodeTypeId;
    let isNamed = namedKinds.get(kindId);
    if (isNamed === undefined) namedKinds.set(kindId, (isNamed = cursor.nodeIsNamed));
    const kind = tree.language.types[kindId] ?? 'ERROR';
    const node = new ConcreteNode(
      kind,
      isNamed,
      cursor.currentFieldName,
      offsetOf(cursor.startIndex),
      offsetOf(cursor.endIndex),
      source,
    );
    if (depth > NESTING_LIMIT) throw new NestedTooDeeply(node.range);
    const isLeaf = !isNamed || kind === 'identifier' || kind === 'string_literal';
    if (isLeaf || !cursor.gotoFirstChild()) return node;
    do {
      node.children.push(copyNode(cursor, depth + 1));
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    if (node.children.length > NESTING_LIMIT && NESTING_LISTS.includes(kind))
      throw new NestedTooDeeply(node.range);
    return node;
  }

  const cursor = tree.walk();
  try {
    return copyNode(cursor, 0);
  } finally {
    cursor.delete();
  }
}
