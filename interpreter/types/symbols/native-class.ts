// A class declared in TypeScript, as a symbol. A signature is parsed when its member's name is first asked for.
import { ABSTRACT, type NativeClass } from '../../execution/native';
import { ownType, VOID } from '../algebra/basics';
import {
  CONSTRUCTOR_NAME,
  type Access,
  type ClassSymbol,
  type ClassType,
  type FieldSymbol,
  type MethodSymbol,
  type Type,
  type TypeVariable,
} from '../model';
import { accessOf, ClassDefinition } from './class-definition';
import type { ClassTable } from './class-table';
import { SignatureReader } from './native-signatures';

interface Supertypes {
  readonly superclass: ClassType | undefined;
  readonly interfaces: readonly ClassType[];
}

/** Within its package: `List`, `Map.Entry`. */
export function nativeClassName({ header }: NativeClass): string {
  const name = /\b(?:class|interface|enum) ([\w.]+)/.exec(header)?.[1];
  if (name === undefined) throw new Error(`The native header "${header}" names no class.`);
  return name;
}

export class NativeClassDefinition extends ClassDefinition {
  readonly kind: ClassSymbol['kind'];
  readonly name: string;
  readonly packageName: string;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly hasOuterInstance = false;
  readonly recordComponents = [];

  private readonly header: SignatureReader;
  private resolvedSupertypes: Supertypes | undefined;
  private signatureIndex: Map<string, string[]> | undefined;
  private readonly members = new Map<string, (FieldSymbol | MethodSymbol)[]>();
  private allFields: FieldSymbol[] | undefined;
  private allMethods: MethodSymbol[] | undefined;

  constructor(
    override readonly native: NativeClass,
    readonly binaryName: string,
    private readonly table: ClassTable,
  ) {
    super();
    this.packageName = native.packageName;
    this.header = this.reader(native.header, []);
    const modifiers = this.header.modifiers();
    this.kind = this.header.next() as ClassSymbol['kind'];
    this.name = this.header.next().replace(/.*\./, '');
    this.access = accessOf(modifiers, 'public');
    this.isStatic = binaryName.includes('$');
    this.isFinal = modifiers.has('final') || this.kind === 'enum';
    this.isAbstract = modifiers.has('abstract') || this.kind === 'interface';
    this.typeParameters = this.header.declareTypeParameters();
  }

  /** The table calls this once the class can be found, since a bound may name the class itself. */
  readBounds(): void {
    readBounds(this.header, this.typeParameters);
  }

  get superclass(): ClassType | undefined {
    return this.supertypes.superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.supertypes.interfaces;
  }

  get enclosingClass(): ClassSymbol | undefined {
    return this.isStatic ? this.table.findClass(this.binaryName.replace(/\$\w+$/, '')) : undefined;
  }

  get fields(): readonly FieldSymbol[] {
    return (this.allFields ??= this.namesOf((signature) => !signature.includes('(')).flatMap(
      (name) => this.fieldNamed(name) ?? [],
    ));
  }

  get methods(): readonly MethodSymbol[] {
    return (this.allMethods ??= this.namesOf((signature) => signature.includes('('))
      .filter((name) => name !== CONSTRUCTOR_NAME)
      .flatMap((name) => this.methodsNamed(name)));
  }

  get constructors(): readonly MethodSymbol[] {
    return this.methodsNamed(CONSTRUCTOR_NAME);
  }

  get enumConstants(): readonly FieldSymbol[] {
    if (this.kind !== 'enum') return [];
    return this.fields.filter(
      ({ isStatic, type }) => isStatic && type.kind === 'class' && type.symbol === this,
    );
  }

  methodsNamed(name: string): readonly MethodSymbol[] {
    return this.membersNamed(name).filter((member) => 'parameters' in member);
  }

  fieldNamed(name: string): FieldSymbol | undefined {
    return this.membersNamed(name).find((member) => 'type' in member);
  }

  classNamed(name: string): ClassDefinition | undefined {
    const member = this.table.findClass(`${this.binaryName}$${name}`);
    // The library's own helpers must not shadow a student's classes.
    return member?.access === 'public' || member?.access === 'protected' ? member : undefined;
  }

  private get supertypes(): Supertypes {
    if (this.resolvedSupertypes) return this.resolvedSupertypes;
    const classesAfter = (keyword: string): ClassType[] =>
      this.header.typesAfter(keyword).filter((type) => type.kind === 'class');
    const extended = classesAfter('extends');
    const isInterface = this.kind === 'interface';
    const implied =
      this.kind === 'enum' ? this.table.type('java.lang.Enum', ownType(this)) : this.table.object;
    return (this.resolvedSupertypes = {
      superclass: implied.symbol === this ? undefined : isInterface ? implied : (extended[0] ?? implied),
      interfaces: isInterface ? extended : classesAfter('implements'),
    });
  }

  private get signatures(): Map<string, string[]> {
    if (this.signatureIndex) return this.signatureIndex;
    this.signatureIndex = new Map();
    for (const signature of Object.keys(this.native.members)) {
      const head = signature.split('(', 1)[0];
      const written = head.slice(head.lastIndexOf(' ') + 1);
      const name = written === this.name && head !== signature ? CONSTRUCTOR_NAME : written;
      this.signatureIndex.set(name, [...(this.signatureIndex.get(name) ?? []), signature]);
    }
    return this.signatureIndex;
  }

  private namesOf(test: (signature: string) => boolean): string[] {
    return [...this.signatures].filter(([, signatures]) => signatures.some(test)).map(([name]) => name);
  }

  private membersNamed(name: string): (FieldSymbol | MethodSymbol)[] {
    let members = this.members.get(name);
    if (!members) {
      members = (this.signatures.get(name) ?? []).map((signature) => this.readMember(name, signature));
      this.members.set(name, members);
    }
    return members;
  }

  private readMember(name: string, signature: string): FieldSymbol | MethodSymbol {
    const implementation = this.native.members[signature];
    const reader = this.reader(signature, this.typeParameters);
    const modifiers = reader.modifiers();
    const declaration = {
      name,
      owner: this,
      access: accessOf(modifiers, 'public'),
      isStatic: modifiers.has('static'),
      isFinal: modifiers.has('final'),
      caution: this.native.cautions?.[signature],
    };
    if (typeof implementation === 'object') {
      return {
        ...declaration,
        isStatic: declaration.isStatic || this.kind === 'interface',
        isFinal: declaration.isFinal || 'constant' in implementation,
        type: reader.type(),
        native: implementation,
        constant: 'constant' in implementation ? implementation.constant : undefined,
      };
    }
    const typeParameters = reader.declareTypeParameters();
    readBounds(reader, typeParameters);
    const returnType: Type = name === CONSTRUCTOR_NAME ? VOID : reader.type();
    reader.next();
    const parameters = reader.parameters();
    return {
      ...declaration,
      isAbstract: implementation === ABSTRACT,
      isVarargs: parameters.some(({ isVarargs }) => isVarargs),
      typeParameters,
      parameters,
      returnType,
      thrownTypes: reader.typesAfter('throws'),
      native: implementation === ABSTRACT ? undefined : implementation,
    };
  }

  private reader(signature: string, variables: readonly TypeVariable[]): SignatureReader {
    return new SignatureReader(signature, (name) => this.table.findForNative(name, this), variables);
  }
}

function readBounds(reader: SignatureReader, parameters: readonly TypeVariable[]): void {
  reader.bounds().forEach((bounds, index) => Object.assign(parameters[index], { bounds }));
}
