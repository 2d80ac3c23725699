// All that is worked out about a program once and shared by its runs: layouts, code and dispatch tables.
import { CONSTRUCTOR_NAME, type ClassSymbol, type MethodSymbol, type Program } from '../types/model';
import type { Code } from './bytecode';
import { compileMethod } from './compiler/bodies';
import { Callee, DispatchTable, parameterChecks } from './dispatch';
import { implicitMethod } from './implicit-methods';
import { ClassLayout } from './layout';
import { simpleName } from './type-names';

function memoized<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

/** Nearest first. */
function methodsNamed(symbol: ClassSymbol, name: string): MethodSymbol[] {
  const supertypes = [symbol.superclass ?? [], symbol.interfaces].flat();
  return [...symbol.methodsNamed(name), ...supertypes.flatMap((type) => methodsNamed(type.symbol, name))];
}

export class Linker {
  private layoutCount = 0;
  private stringCount = 0;

  constructor(readonly program: Program) {}

  readonly classNamed = memoized((className: string): ClassSymbol => {
    const symbol = this.program.findClass(className);
    if (!symbol) throw new Error(`The library has no class ${className}.`);
    return symbol;
  });

  readonly layoutOf: (symbol: ClassSymbol) => ClassLayout = memoized(
    (symbol) => new ClassLayout(symbol, this.layoutCount++, this.layoutOf),
  );

  readonly layoutNamed = memoized((className: string) => this.layoutOf(this.classNamed(className)));

  /** Numbers the string constants, so that a run can keep them in an array. */
  readonly stringNumber = memoized((_text: string) => this.stringCount++);

  readonly calleeOf = memoized((method: MethodSymbol) => this.createCallee(method, method));

  readonly tableOf = memoized(
    (method: MethodSymbol) => new DispatchTable(method, (type) => this.resolve(method, type)),
  );

  private readonly codeOf = memoized((method: MethodSymbol): Code => compileMethod(this, method));

  private readonly overloadsNamed = memoized((description: string): readonly DispatchTable[] => {
    const [path, parameters] = description.replaceAll(' ', '').split(/[()]/);
    const dot = path.lastIndexOf('.');
    return methodsNamed(this.classNamed(path.slice(0, dot)), path.slice(dot + 1))
      .filter(
        (method) =>
          parameters === undefined ||
          parameters === method.parameters.map(({ type }) => simpleName(type)).join(),
      )
      .map(this.tableOf);
  });

  /** The description is as `Runtime.call` takes it. */
  tableNamed(description: string, parameterCount?: number): DispatchTable {
    for (const table of this.overloadsNamed(description))
      if (parameterCount === undefined || table.method.parameters.length === parameterCount) return table;
    throw new Error(`The library has no method ${description} for these arguments.`);
  }

  private createCallee(declared: MethodSymbol, method: MethodSymbol): Callee {
    const native = method.native ?? implicitMethod(method);
    const checks = declared === method ? undefined : parameterChecks(declared, method.parameters);
    return new Callee(method.owner, { native, compile: () => this.codeOf(method) }, checks);
  }

  private resolve(declared: MethodSymbol, type: ClassSymbol): Callee | null {
    if (declared.name === CONSTRUCTOR_NAME) return this.calleeOf(declared);
    const method = type.findImplementation(declared);
    // Only a function object has an interface for its class.
    return method.isAbstract && type.kind === 'interface' ? null : this.createCallee(declared, method);
  }
}

const linkers = new WeakMap<Program, Linker>();

export function linkerOf(program: Program): Linker {
  let linker = linkers.get(program);
  if (!linker) linkers.set(program, (linker = new Linker(program)));
  return linker;
}
