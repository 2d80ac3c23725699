// Every class of one compilation, by binary name. A native class becomes a symbol when it is first asked for.
import type { NativeClass } from '../../execution/native';
import { BOX_NAMES } from '../algebra/basics';
import type { ClassSymbol, ClassType, PrimitiveName, Type } from '../model';
import type { ClassDefinition } from './class-definition';
import { nativeClassName, NativeClassDefinition } from './native-class';

export function qualify(packageName: string, name: string): string {
  return packageName === '' ? name : `${packageName}.${name}`;
}

export class ClassTable {
  private readonly classes = new Map<string, ClassDefinition>();
  private readonly natives = new Map<string, NativeClass>();
  /** Binary names by the short names that native signatures use. */
  private readonly shortNames = new Map<string, string>();
  /** The names of each package's top-level classes. */
  readonly packages = new Map<string, Set<string>>();

  constructor(natives: readonly NativeClass[]) {
    for (const native of natives) {
      const name = nativeClassName(native).replaceAll('.', '$');
      this.natives.set(qualify(native.packageName, name), native);
      this.index(native.packageName, name);
    }
  }

  get object(): ClassType {
    return this.type('java.lang.Object');
  }

  get string(): ClassType {
    return this.type('java.lang.String');
  }

  /** Takes the place of a native class of the same name. */
  add(symbol: ClassDefinition): void {
    this.classes.set(symbol.binaryName, symbol);
    if (!symbol.enclosingClass) this.index(symbol.packageName, symbol.name);
  }

  findClass(binaryName: string): ClassDefinition | undefined {
    const known = this.classes.get(binaryName);
    const native = known ? undefined : this.natives.get(binaryName);
    if (!native) return known;
    const symbol = new NativeClassDefinition(native, binaryName, this);
    this.classes.set(binaryName, symbol);
    symbol.readBounds();
    return symbol;
  }

  /** A class that the language itself relies on. */
  type(binaryName: string, ...typeArguments: Type[]): ClassType {
    const symbol = this.findClass(binaryName);
    if (!symbol) throw new Error(`The library lacks ${binaryName}.`);
    return { kind: 'class', symbol, typeArguments };
  }

  box(primitive: PrimitiveName): ClassType {
    return this.type(BOX_NAMES[primitive]);
  }

  boxed(type: Type): Type {
    return type.kind === 'primitive' ? this.box(type.name) : type;
  }

  /** A class as a native signature names it. */
  findForNative(name: string, user: ClassSymbol): ClassDefinition | undefined {
    const nested = name.replace(/(?<=[A-Z]\w*)\./g, '$');
    return (
      this.findClass(qualify(user.packageName, nested)) ??
      this.findClass(`${user.binaryName}$${nested}`) ??
      this.findClass(this.shortNames.get(nested) ?? nested)
    );
  }

  private index(packageName: string, name: string): void {
    if (!this.shortNames.has(name)) this.shortNames.set(name, qualify(packageName, name));
    if (name.includes('$')) return;
    this.packages.set(packageName, (this.packages.get(packageName) ?? new Set<string>()).add(name));
  }
}
