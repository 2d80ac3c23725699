// A class declared in source, as a symbol. Its supertypes and members are resolved when first asked for,
// since classes mention one another in any order.
import type { Span } from '../../source';
import type { ClassNode, TypeNode } from '../../syntax/tree';
import { ownType } from '../algebra/basics';
import { formatType } from '../format';
import type { Access, ClassSymbol, ClassType, FieldSymbol, MethodSymbol, TypeVariable } from '../model';
import type { Local, Scope } from '../names/scope';
import { declareTypeParameters, resolveType } from '../names/written-types';
import { accessOf, ClassDefinition } from '../symbols/class-definition';
import { qualify } from '../symbols/class-table';
import { declareMembers, type Members, type SourceField, type SourceMethod } from './declare-members';

export interface Supertypes {
  readonly superclass: ClassType;
  readonly interfaces: readonly ClassType[];
}

export class SourceClass extends ClassDefinition {
  readonly kind: ClassSymbol['kind'];
  readonly name: string;
  readonly packageName: string;
  readonly binaryName: string;
  readonly span: Span;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly enclosingClass: ClassDefinition | undefined;
  readonly hasOuterInstance: boolean;
  /** Declared in a method or an initialiser. */
  readonly isLocal: boolean;
  readonly memberClasses: SourceClass[] = [];
  /** Sees the type parameters, but not the members. */
  readonly headerScope: Scope;
  readonly scope: Scope;
  /** Of all its methods and initialisers. */
  readonly locals: Local[] = [];
  staticInitializer?: MethodSymbol;
  instanceInitializer?: MethodSymbol;
  /** A supertype could not be found, so nothing can be said of what the class inherits. */
  isBroken = false;
  private declaredMembers: Members | undefined;

  /** Only an anonymous class is given its supertypes. */
  constructor(
    readonly node: ClassNode,
    outerScope: Scope,
    private supertypes?: Supertypes,
  ) {
    super();
    const { keywords } = node.modifiers;
    const { owner, compilation } = outerScope;
    this.isLocal = owner !== undefined && !outerScope.level.members;
    const isInInterface = !this.isLocal && owner?.kind === 'interface';
    this.kind = node.form;
    this.name = node.name.text;
    this.packageName = outerScope.unit.packageName;
    this.span = outerScope.span(node.name);
    this.enclosingClass = owner;
    this.binaryName = this.chooseBinaryName(outerScope);
    this.access = accessOf(keywords, isInInterface ? 'public' : 'package');
    this.isStatic = owner !== undefined && (keywords.has('static') || isInInterface || node.form !== 'class');
    this.isFinal = keywords.has('final') || node.form === 'record' || node.form === 'enum';
    this.isAbstract = keywords.has('abstract') || node.form === 'interface';
    this.hasOuterInstance = !this.isStatic && (outerScope.enclosingClasses()[0]?.hasInstance ?? false);
    this.headerScope = outerScope.child({ isStatic: this.isStatic });
    this.typeParameters = declareTypeParameters(node.typeParameters, this.headerScope);
    this.scope = this.headerScope.child({ members: this });
    if (!compilation.isSpeculating) {
      compilation.table.add(this);
      compilation.sourceClasses.push(this);
    }
    for (const member of node.members) {
      if (member.kind !== 'class') continue;
      if (this.classNamed(member.name.text))
        this.scope.error(member.name, `There is already a class named ${member.name.text}.`);
      else this.memberClasses.push(new SourceClass(member, this.scope));
    }
  }

  get superclass(): ClassType {
    return this.resolveSupertypes().superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.resolveSupertypes().interfaces;
  }

  get fields(): readonly SourceField[] {
    return this.members.fields;
  }

  get methods(): readonly SourceMethod[] {
    return this.members.methods;
  }

  get constructors(): readonly SourceMethod[] {
    return this.members.constructors;
  }

  get enumConstants(): readonly FieldSymbol[] {
    return this.fields.filter(({ node }) => node.kind === 'enumConstant');
  }

  get recordComponents(): readonly FieldSymbol[] {
    return this.fields.slice(0, this.node.components.length);
  }

  get members(): Members {
    return (this.declaredMembers ??= declareMembers(this));
  }

  methodsNamed(name: string): readonly MethodSymbol[] {
    return this.members.methodsByName.get(name) ?? [];
  }

  fieldNamed(name: string): SourceField | undefined {
    return this.members.fieldsByName.get(name);
  }

  classNamed(name: string): SourceClass | undefined {
    return this.memberClasses.find((member) => member.name === name);
  }

  /** This class, and its member classes at every depth. */
  family(): SourceClass[] {
    return [this, ...this.memberClasses.flatMap((member) => member.family())];
  }

  /** Cuts the class loose from supertypes that make no sense. */
  breakSupertypes(): void {
    this.supertypes = { superclass: this.scope.table.object, interfaces: [] };
    this.isBroken = true;
  }

  resolveSupertypes(): Supertypes {
    if (this.supertypes) return this.supertypes;
    const { table } = this.scope;
    // Stands while the names below are looked up, which may ask this class for its supertypes.
    this.supertypes = { superclass: table.object, interfaces: [] };
    const written = this.node.superclass && this.resolveSupertype(this.node.superclass, false);
    const interfaces = this.node.interfaces.flatMap((node) => this.resolveSupertype(node, true) ?? []);
    const implied =
      this.kind === 'enum'
        ? table.type('java.lang.Enum', ownType(this))
        : this.kind === 'record'
          ? table.type('java.lang.Record')
          : table.object;
    return (this.supertypes = { superclass: written ?? implied, interfaces });
  }

  private resolveSupertype(node: TypeNode, wantsInterface: boolean): ClassType | undefined {
    const type = resolveType(node, this.headerScope);
    const name = formatType(type);
    if (type.kind === 'class' && (type.symbol.kind === 'interface') === wantsInterface) {
      if (type.symbol.isFinal) this.headerScope.error(node, `${name} is final, so it cannot be extended.`);
      if (!type.typeArguments.some(({ kind }) => kind === 'wildcard')) return type;
      this.headerScope.error(node, 'A supertype cannot have ? as a type argument.');
    } else if (type.kind !== 'unknown') {
      const advice =
        type.kind === 'class' && this.kind === 'class'
          ? ` Use ${wantsInterface ? 'extends' : 'implements'}.`
          : '';
      this.headerScope.error(node, `${name} is not ${wantsInterface ? 'an interface' : 'a class'}.${advice}`);
    }
    this.isBroken = true;
    return undefined;
  }

  private chooseBinaryName({ owner, table }: Scope): string {
    if (!owner) return qualify(this.packageName, this.name);
    if (!this.isLocal) return `${owner.binaryName}$${this.name}`;
    let number = 1;
    while (table.findClass(`${owner.binaryName}$${number}${this.name}`)) number++;
    return `${owner.binaryName}$${number}${this.name}`;
  }
}
