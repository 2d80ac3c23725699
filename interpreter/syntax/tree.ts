// Java source as it was written, with nothing resolved. Half-typed source has a tree too: what could not be
// read is left out, or stands as an `erroneous` node.
import type { PrimitiveName } from '../types/model';
import type { ConstantValue } from '../types/typed-tree';

/** Offsets into the text, the end exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
  /** Where javac points when it blames the whole node, if not at its start: an operator, a dot, a bracket. */
  readonly anchor?: number;
}

export interface Name extends Range {
  readonly text: string;
}

export interface SyntaxProblem {
  readonly kind: 'error' | 'unsupported';
  readonly message: string;
  readonly range: Range;
}

export type TypeNode = Range &
  (
    | { kind: 'primitive'; name: PrimitiveName | 'void' }
    /** `typeArguments` is empty for the diamond. */
    | { kind: 'named'; qualifier?: TypeNode; name: Name; typeArguments?: TypeNode[] }
    | { kind: 'array'; element: TypeNode }
    | { kind: 'wildcard'; upperBound?: TypeNode; lowerBound?: TypeNode }
    | { kind: 'erroneous' }
  );

export interface Modifiers {
  readonly keywords: ReadonlySet<string>;
  readonly annotations: readonly TypeNode[];
}

export interface VariableNode {
  readonly modifiers: Modifiers;
  readonly type: TypeNode;
  readonly name: Name;
  readonly value?: ExpressionNode;
  readonly isVarargs?: boolean;
}

export interface CaseNode extends Range {
  readonly labels: ExpressionNode[];
  readonly isDefault: boolean;
  readonly isArrow: boolean;
  readonly statements: StatementNode[];
}

export interface CallParts {
  readonly typeArguments: TypeNode[];
  readonly arguments: ExpressionNode[];
  readonly argumentList: Range;
}

export type ExpressionNode = Range &
  (
    | { kind: 'literal'; type: PrimitiveName | 'String' | 'null'; value: ConstantValue }
    | { kind: 'name'; name: Name }
    | { kind: 'select'; target: ExpressionNode; name: Name }
    | { kind: 'this'; qualifier?: TypeNode }
    | { kind: 'super'; qualifier?: TypeNode }
    | { kind: 'classLiteral'; type: TypeNode }
    | { kind: 'parenthesized'; inner: ExpressionNode }
    | { kind: 'index'; array: ExpressionNode; index: ExpressionNode }
    | ({ kind: 'call'; target?: ExpressionNode; name: Name } & CallParts)
    | ({ kind: 'new'; outer?: ExpressionNode; type: TypeNode; body?: ClassNode } & CallParts)
    | { kind: 'newArray'; type: TypeNode; dimensions: ExpressionNode[]; initializer?: ExpressionNode }
    | { kind: 'arrayInitializer'; elements: ExpressionNode[] }
    | { kind: 'unary'; operator: string; operand: ExpressionNode }
    | { kind: 'increment'; operator: '+' | '-'; isPrefix: boolean; operand: ExpressionNode }
    | { kind: 'binary'; operator: string; left: ExpressionNode; right: ExpressionNode }
    /** `operator` is what stands before the `=`. */
    | { kind: 'assign'; operator: string; target: ExpressionNode; value: ExpressionNode }
    | { kind: 'conditional'; condition: ExpressionNode; whenTrue: ExpressionNode; whenFalse: ExpressionNode }
    | { kind: 'cast'; types: TypeNode[]; operand: ExpressionNode }
    | { kind: 'instanceOf'; operand: ExpressionNode; type: TypeNode; binding?: Name }
    | { kind: 'lambda'; parameters: { name: Name; type?: TypeNode }[]; body: ExpressionNode | BlockNode }
    | { kind: 'methodReference'; target: ExpressionNode | { kind: 'type'; type: TypeNode }; name: Name }
    | { kind: 'switch'; selector: ExpressionNode; cases: CaseNode[] }
    | { kind: 'erroneous' }
  );

export interface BlockNode extends Range {
  readonly kind: 'block';
  readonly statements: StatementNode[];
}

export interface CatchNode extends Range {
  readonly modifiers: Modifiers;
  readonly types: TypeNode[];
  readonly name: Name;
  readonly body: BlockNode;
}

export type StatementNode = Range &
  (
    | BlockNode
    | { kind: 'empty' }
    | { kind: 'expression'; expression: ExpressionNode }
    | { kind: 'variables'; variables: VariableNode[] }
    | { kind: 'class'; declaration: ClassNode }
    | { kind: 'if'; condition: ExpressionNode; whenTrue: StatementNode; whenFalse?: StatementNode }
    | { kind: 'while' | 'do'; condition: ExpressionNode; body: StatementNode }
    | {
        kind: 'for';
        initializers: StatementNode[];
        condition?: ExpressionNode;
        updates: ExpressionNode[];
        body: StatementNode;
      }
    | { kind: 'forEach'; variable: VariableNode; source: ExpressionNode; body: StatementNode }
    | { kind: 'labeled'; label: Name; body: StatementNode }
    | { kind: 'switch'; selector: ExpressionNode; cases: CaseNode[] }
    | { kind: 'break' | 'continue'; label?: Name }
    | { kind: 'return'; value?: ExpressionNode }
    | { kind: 'yield'; value: ExpressionNode }
    | { kind: 'throw'; exception: ExpressionNode }
    | { kind: 'assert'; condition: ExpressionNode; detail?: ExpressionNode }
    | { kind: 'synchronized'; monitor: ExpressionNode; body: BlockNode }
    | {
        kind: 'try';
        resources: (VariableNode | ExpressionNode)[];
        body: BlockNode;
        catches: CatchNode[];
        finallyBlock?: BlockNode;
      }
    | ({ kind: 'constructorCall'; of: 'this' | 'super'; outer?: ExpressionNode } & CallParts)
  );

export type ExpressionOf<Kind extends ExpressionNode['kind']> = ExpressionNode & { kind: Kind };
export type StatementOf<Kind extends StatementNode['kind']> = StatementNode & { kind: Kind };

export interface TypeParameterNode {
  readonly name: Name;
  readonly bounds: TypeNode[];
}

export interface MethodNode extends Range {
  readonly kind: 'method';
  readonly modifiers: Modifiers;
  readonly typeParameters: TypeParameterNode[];
  /** Absent for a constructor. */
  readonly returnType?: TypeNode;
  readonly name: Name;
  /** Absent for a record's compact constructor. */
  readonly parameters?: VariableNode[];
  readonly thrownTypes: TypeNode[];
  readonly body?: BlockNode;
}

export interface EnumConstantNode extends Range, CallParts {
  readonly kind: 'enumConstant';
  readonly name: Name;
  readonly body?: ClassNode;
}

export type MemberNode =
  | MethodNode
  | ClassNode
  | EnumConstantNode
  | ({ readonly kind: 'field' } & VariableNode)
  | { readonly kind: 'initializer'; readonly isStatic: boolean; readonly body: BlockNode };

export interface ClassNode extends Range {
  readonly kind: 'class';
  readonly form: 'class' | 'interface' | 'enum' | 'record';
  readonly modifiers: Modifiers;
  /** Empty for an anonymous class. */
  readonly name: Name;
  readonly typeParameters: TypeParameterNode[];
  readonly superclass?: TypeNode;
  readonly interfaces: TypeNode[];
  readonly permitted: TypeNode[];
  readonly components: VariableNode[];
  readonly members: MemberNode[];
  /** It is anonymous, and created with `<>`. */
  readonly hasDiamond?: boolean;
}

export interface ImportNode extends Range {
  readonly names: Name[];
  readonly isStatic: boolean;
  readonly isOnDemand: boolean;
}

export interface FileNode {
  readonly packageName: string;
  readonly imports: ImportNode[];
  readonly classes: ClassNode[];
}

export function withoutParentheses(node: ExpressionNode): ExpressionNode {
  return node.kind === 'parenthesized' ? withoutParentheses(node.inner) : node;
}

export function lastCharacterOf(range: Range): Range {
  return { start: range.end - 1, end: range.end };
}

/** Whether an expression may stand alone as a statement (JLS 14.8). */
export function isStatementExpression({ kind }: ExpressionNode): boolean {
  return (
    kind === 'assign' || kind === 'increment' || kind === 'call' || kind === 'new' || kind === 'erroneous'
  );
}
