// What a call runs, and the caches that find it.
import type { ClassSymbol, MethodSymbol, Type } from '../types/model';
import type { Code, Operand } from './bytecode';
import type { Frame } from './frame';
import type { NativeFunction } from './native';
import type { JavaThrow } from './signals';
import { erase, isSubtype } from './type-tests';
import type { Reference } from './values';

/** A parameter whose type is narrower than the one that the caller saw, where javac writes a bridge method. */
export interface ParameterCheck {
  readonly index: number;
  readonly type: Type;
}

/** Runs a native, or code that is compiled at the first call. */
export class Callee {
  readonly native: NativeFunction | undefined;
  private readonly compile: (() => Code) | undefined;
  private compiled: Code | undefined = undefined;

  constructor(
    readonly owner: ClassSymbol,
    body: { readonly native?: NativeFunction; readonly compile?: () => Code },
    readonly checks: readonly ParameterCheck[] | undefined = undefined,
  ) {
    this.native = body.native;
    this.compile = body.native ? undefined : body.compile;
  }

  /** Undefined for a native. */
  get code(): Code | undefined {
    return (this.compiled ??= this.compile?.());
  }
}

export function parameterChecks(
  declared: MethodSymbol,
  actual: readonly { readonly type: Type }[],
): ParameterCheck[] | undefined {
  const checks = actual
    .map(({ type }, index) => ({ index, type: erase(type) }))
    .filter(
      ({ index, type }) =>
        type.kind !== 'primitive' && !isSubtype(erase(declared.parameters[index].type), type),
    );
  return checks.length > 0 ? checks : undefined;
}

/** The callees of one method, by the receiver's class. Null stands for a lambda's own body. */
export class DispatchTable {
  private readonly callees = new Map<ClassSymbol, Callee | null>();
  private lastType: ClassSymbol | undefined = undefined;
  private lastCallee: Callee | null = null;

  constructor(
    readonly method: MethodSymbol,
    private readonly resolve: (type: ClassSymbol) => Callee | null,
  ) {}

  calleeFor(receiver: NonNullable<Reference>): Callee {
    const { type } = receiver;
    if (type !== this.lastType) {
      let callee = this.callees.get(type);
      if (callee === undefined) this.callees.set(type, (callee = this.resolve(type)));
      this.lastCallee = callee;
      this.lastType = type;
    }
    return this.lastCallee ?? (receiver.state as Callee);
  }
}

/** Has a `table` if the call is virtual, and a `callee` if not. */
export interface CallSite {
  readonly callee: Callee | undefined;
  readonly table: DispatchTable | undefined;
  readonly receiver: Operand<Reference> | undefined;
  readonly parameters: readonly Operand[];
  readonly nullReceiver: (frame: Frame) => JavaThrow;
}
