// What the checker hands to execution. Every name is resolved, every overload chosen, every conversion
// written out and every constant folded, so that execution makes no decision that javac would have made.
//
// Already lowered: varargs (to an array), for-each (to a loop over temporaries), method references (to
// lambdas), try-with-resources, implicit constructors and record accessors.
import type { Span } from '../source';
import type {
  ArrayType,
  ClassSymbol,
  FieldSymbol,
  LocalVariable,
  MethodSymbol,
  PrimitiveName,
  Type,
} from './model';

/** A `char` is its code, a `long` a bigint, and a string is interned when it is loaded. */
export type ConstantValue = number | bigint | boolean | string | null;

/** The code of a method, constructor, initialiser or lambda. */
export interface Body {
  readonly parameters: readonly LocalVariable[];
  readonly statements: readonly Statement[];
  /** Its last line is where a body that runs off its end returns. Absent if the compiler wrote the body. */
  readonly span?: Span;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '>>>' | '&' | '|' | '^';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** `line` is the line that a stack trace shows when this node throws or calls. */
type Node<Shapes> = Shapes & { readonly type: Type; readonly line: number };

/** A local that an enclosing body declares is captured: by a lambda, or by a local or anonymous class. */
export type Variable = Node<
  | { kind: 'local'; variable: LocalVariable }
  /** For a static field, `target` is evaluated if present, and discarded. */
  | { kind: 'field'; field: FieldSymbol; target?: Expression }
  | { kind: 'element'; array: Expression; index: Expression }
>;

export type Expression =
  | Variable
  | Node<
      | { kind: 'constant'; value: ConstantValue }
      /** `of` is the current class, or one that lexically encloses it. */
      | { kind: 'this'; of: ClassSymbol }
      | { kind: 'classLiteral'; of: Type }
      | { kind: 'length'; array: Expression }
      | { kind: 'assign'; target: Variable; value: Expression }
      /** `+=`, `++` and their kin: `value` reads the target's old value through a `previous` node. */
      | { kind: 'update'; target: Variable; value: Expression; yields: 'old' | 'new' }
      | { kind: 'previous' }
      | { kind: 'unary'; operator: '-' | '~' | '!'; operand: Expression }
      /** Both operands have the node's type, except that a shift's distance is always an `int`. */
      | { kind: 'arithmetic'; operator: ArithmeticOperator; left: Expression; right: Expression }
      /** The operands have one primitive type, or are both references. */
      | { kind: 'compare'; operator: ComparisonOperator; left: Expression; right: Expression }
      | { kind: 'logical'; operator: '&&' | '||'; left: Expression; right: Expression }
      | { kind: 'conditional'; condition: Expression; whenTrue: Expression; whenFalse: Expression }
      /** Each part is turned into text according to its own type. */
      | { kind: 'concatenate'; parts: readonly Expression[] }
      | { kind: 'convert'; from: PrimitiveName; to: PrimitiveName; operand: Expression }
      | { kind: 'box' | 'unbox'; primitive: PrimitiveName; operand: Expression }
      /** Checks the erasure of the node's type: casts that were written, and those that generics imply. */
      | { kind: 'cast'; operand: Expression; isImplied?: boolean }
      | { kind: 'instanceOf'; operand: Expression; tested: Type; binding?: LocalVariable }
      /** `direct` is for `super.m()` and private methods. A static call evaluates and discards `target`. */
      | {
          kind: 'call';
          dispatch: 'static' | 'virtual' | 'direct';
          method: MethodSymbol;
          target?: Expression;
          arguments: readonly Expression[];
        }
      | {
          kind: 'new';
          constructorMethod: MethodSymbol;
          arguments: readonly Expression[];
          outerInstance?: Expression;
          enumConstant?: { name: string; ordinal: number };
        }
      | { kind: 'newArray'; arrayType: ArrayType; dimensions: readonly Expression[] }
      | { kind: 'arrayLiteral'; arrayType: ArrayType; elements: readonly Expression[] }
      | { kind: 'cloneArray'; array: Expression }
      | { kind: 'lambda'; functionalInterface: ClassSymbol; implemented: MethodSymbol; body: Body }
      /** Runs the statements until one of them yields: switch expressions, and lowerings with temporaries. */
      | { kind: 'yielding'; label: JumpLabel; statements: readonly Statement[] }
    >;

/** Ties a jump to the statement that it leaves or repeats, by identity. */
export type JumpLabel = object;

export interface SwitchCase {
  /** Integers, strings, or the names of enum constants. */
  readonly values: readonly (number | string)[];
  readonly isDefault: boolean;
  /** Falls through to the next case: an arrow case ends in a `break` or `yield`. */
  readonly statements: readonly Statement[];
}

export interface CatchClause {
  readonly caught: readonly ClassSymbol[];
  readonly variable: LocalVariable;
  readonly body: Statement;
}

/** A statement with a `span` is a step of the debugger. Blocks and lowered statements have none. */
export type Statement = { readonly span?: Span } & (
  | { kind: 'expression'; expression: Expression }
  | { kind: 'declare'; variable: LocalVariable; value?: Expression }
  | { kind: 'block'; statements: readonly Statement[]; label?: JumpLabel }
  | { kind: 'if'; condition: Expression; whenTrue: Statement; whenFalse?: Statement }
  /** The step is the test, once a round, even where there is no condition. `continue` goes to `updates`. */
  | {
      kind: 'loop';
      label: JumpLabel;
      condition?: Expression;
      testsFirst: boolean;
      body: Statement;
      updates: readonly Expression[];
    }
  | {
      kind: 'switch';
      label: JumpLabel;
      on: 'int' | 'string' | 'enum';
      selector: Expression;
      cases: readonly SwitchCase[];
    }
  | { kind: 'break' | 'continue'; label: JumpLabel }
  | { kind: 'yield'; label: JumpLabel; value: Expression }
  | { kind: 'return'; value?: Expression }
  | { kind: 'throw'; exception: Expression }
  /** Never runs. */
  | { kind: 'assert'; condition: Expression; detail?: Expression }
  | { kind: 'try'; body: Statement; catches: readonly CatchClause[]; finallyBlock?: Statement }
  | { kind: 'synchronized'; monitor: Expression; body: Statement }
  /** `this(...)` or `super(...)`. */
  | {
      kind: 'callConstructor';
      constructorMethod: MethodSymbol;
      arguments: readonly Expression[];
      outerInstance?: Expression;
      line: number;
    }
  /** Follows `super(...)`: runs the class's `instanceInitializer`. */
  | { kind: 'initializeFields' }
);

/** An expression typed in the scope of a stopped frame. Its free locals are that frame's. */
export interface CheckedExpression {
  readonly expression: Expression;
}
