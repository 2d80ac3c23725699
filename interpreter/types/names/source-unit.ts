// One file's view of the classes: its package, and what it imports (JLS 7.5).
import { jdkHasClass, jdkHasPackage } from '../../library/jdk-index';
import type { LineMap } from '../../syntax/line-map';
import type { ImportNode, Name } from '../../syntax/tree';
import { rawType } from '../algebra/basics';
import type { Compilation } from '../compilation';
import type { ClassDefinition } from '../symbols/class-definition';
import { qualify } from '../symbols/class-table';
import { findField, findMemberClass, findMethods } from '../symbols/members';
import { classCaution, noteClassUse } from './access';
import { jdkDeclares } from './missing-names';
import { Scope } from './scope';

/** A class that we have, or the qualified name of one that only the JDK has. */
export type FoundClass = ClassDefinition | string;

interface Import {
  readonly node?: ImportNode;
  /** The package or class that is imported from. */
  readonly from: string;
  /** Absent for `*`. */
  readonly name?: string;
  readonly isStatic: boolean;
}

function dotted(names: readonly Name[]): string {
  return names.map(({ text }) => text).join('.');
}

export class SourceUnit {
  readonly scope: Scope = new Scope(this);
  readonly imports: Import[] = [{ from: 'java.lang', isStatic: false }];
  /** Packages that a debugger searches when the imports find nothing. */
  readonly lastResorts: string[] = [];
  private readonly classesByName = new Map<string, FoundClass[]>();

  constructor(
    readonly compilation: Compilation,
    readonly lines: LineMap,
    readonly packageName: string,
  ) {}

  addImport(node: ImportNode): void {
    const { names, isOnDemand, isStatic } = node;
    if (isOnDemand) this.imports.push({ node, from: dotted(names), isStatic });
    else
      this.imports.push({
        node,
        from: dotted(names.slice(0, -1)),
        name: names[names.length - 1].text,
        isStatic,
      });
  }

  /** The classes that a simple name may mean at the top of this file. More than one is an ambiguity. */
  classesNamed(name: string): FoundClass[] {
    let found = this.classesByName.get(name);
    if (!found) this.classesByName.set(name, (found = this.search(name)));
    return found;
  }

  /** A class in a package or in another class, both by their dotted names. */
  findIn(container: string, name: string): FoundClass | undefined {
    const own = this.findOwn(container, name);
    return (
      own ?? (container !== '' && jdkHasClass(`${container}.${name}`) ? `${container}.${name}` : undefined)
    );
  }

  /** The classes whose static members of this name are imported. */
  staticSourcesOf(name: string): FoundClass[] {
    const sources = (wanted: string | undefined): FoundClass[] =>
      this.imports.flatMap(
        (each) => (each.isStatic && each.name === wanted && this.findDotted(each.from)) || [],
      );
    return [...sources(name), ...sources(undefined)];
  }

  findDotted(qualifiedName: string): FoundClass | undefined {
    return this.findIn(...splitLast(qualifiedName));
  }

  hasPackage(name: string): boolean {
    const known = [...this.compilation.table.packages.keys()];
    return (
      known.some((each) => each === name || (each.startsWith(`${name}.`) && !each.startsWith('java'))) ||
      jdkHasPackage(name)
    );
  }

  /** Whether the name is the first part of some package's. */
  startsPackage(name: string): boolean {
    return [...this.compilation.table.packages.keys()].some((each) => each.split('.', 1)[0] === name);
  }

  checkImports(): void {
    for (const { node, from, name, isStatic } of this.imports) {
      const problem = node && this.importProblem(from, name, isStatic);
      if (problem) this.scope.error(node, problem);
      if (!node) continue;
      const last = node.names[node.names.length - 1];
      const imported = name === undefined ? undefined : this.findOwn(from, name);
      if (imported) noteClassUse(imported, last, this.scope);
      const packageName = dotted(node.names.slice(0, -1));
      this.scope.observer?.lookingUp?.(this.scope, last, { kind: 'package', name: packageName });
    }
  }

  private importProblem(from: string, name: string | undefined, isStatic: boolean): string | undefined {
    if (!isStatic && (name === undefined ? this.hasPackage(from) : this.findIn(from, name))) return undefined;
    const container = this.findDotted(from);
    if (!container) {
      if (isStatic) return `There is no class ${from}.`;
      if (from === '') return 'An import needs a package: import some.package.Name;';
      return this.hasPackage(from)
        ? `The package ${from} has no class ${name}.`
        : `There is no package ${from}.`;
    }
    if (name === undefined || typeof container === 'string' || findMemberClass(container, name))
      return undefined;
    const hasMember =
      findField(container, name) ||
      findMethods(rawType(container), name).length > 0 ||
      jdkDeclares(container, name);
    return isStatic && hasMember
      ? undefined
      : `${from} has no ${isStatic ? 'static member' : 'class'} ${name}.`;
  }

  private findOwn(container: string, name: string): ClassDefinition | undefined {
    const { table } = this.compilation;
    const direct = table.findClass(qualify(container, name));
    if (direct || container === '' || table.packages.has(container)) return direct;
    const outer = this.findOwn(...splitLast(container));
    return outer?.classNamed(name);
  }

  /** A static import brings in the member classes that a class inherits too. */
  private findInherited(container: string, name: string): ClassDefinition | undefined {
    const isImported = this.imports.some(({ from, isStatic }) => isStatic && from === container);
    const holder = isImported ? this.findOwn(...splitLast(container)) : undefined;
    return holder && findMemberClass(holder, name);
  }

  private search(name: string): FoundClass[] {
    const single = this.imports
      .filter((each) => each.name === name)
      .map(({ from }) => this.findIn(from, name) ?? this.findInherited(from, name));
    const nearest = single.find(Boolean) ?? this.findOwn(this.packageName, name);
    if (nearest) return [nearest];
    const containers = [
      ...new Set(this.imports.filter((each) => each.name === undefined).map(({ from }) => from)),
    ];
    const own = containers.flatMap(
      (container) => this.findOwn(container, name) ?? this.findInherited(container, name) ?? [],
    );
    const certain = own.filter((symbol) => symbol.access === 'public' && classCaution(symbol) === undefined);
    if (certain.length > 0) return certain;
    if (own.length > 0) return own.slice(0, 1);
    return [...containers, ...this.lastResorts]
      .flatMap((container) => this.findIn(container, name) ?? [])
      .slice(0, 1);
  }
}

function splitLast(dottedName: string): [string, string] {
  const dot = dottedName.lastIndexOf('.');
  return [dottedName.slice(0, Math.max(dot, 0)), dottedName.slice(dot + 1)];
}
