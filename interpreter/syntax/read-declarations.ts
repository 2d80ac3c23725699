// Reads a file's imports, classes and members from the grammar's tree.
import type { ConcreteNode } from './concrete-tree';
import { readCallParts } from './read-expressions';
import { readBlock } from './read-statements';
import {
  NO_MODIFIERS,
  readModifiers,
  readParameters,
  readType,
  readTypeParameters,
  readTypes,
  readVariables,
  withDimensions,
} from './read-types';
import type { ClassNode, FileNode, ImportNode, MemberNode, MethodNode, Name } from './tree';

const CLASS_FORMS: Readonly<Record<string, ClassNode['form']>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  annotation_type_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
};

export function isClassDeclaration(node: ConcreteNode): boolean {
  return node.kind in CLASS_FORMS;
}

export function readFile(root: ConcreteNode): FileNode {
  const packageDeclaration = root.child('package_declaration');
  const packageNames = packageDeclaration ? readDottedName(packageDeclaration.part(-1)) : [];
  return {
    packageName: packageNames.map((name) => name.text).join('.'),
    imports: root.children.filter((child) => child.kind === 'import_declaration').map(readImport),
    classes: root.children.filter(isClassDeclaration).map(readClass),
  };
}

function readDottedName(node: ConcreteNode): Name[] {
  if (node.kind !== 'scoped_identifier') return [node.name];
  return [...readDottedName(node.field('scope')), node.field('name').name];
}

function readImport(node: ConcreteNode): ImportNode {
  return {
    ...node.range,
    names: readDottedName(node.part(0)),
    isStatic: node.child('static') !== undefined,
    isOnDemand: node.child('asterisk') !== undefined,
  };
}

export function readClass(node: ConcreteNode): ClassNode {
  const keyword = node.children.find((child) => !child.isNamed);
  return {
    kind: 'class',
    ...node.range,
    form: CLASS_FORMS[node.kind],
    modifiers: readModifiers(node),
    name: { ...node.field('name').name, anchor: keyword?.start },
    typeParameters: readTypeParameters(node),
    superclass: readTypes(node.child('superclass'))[0],
    interfaces: readTypes(node.child('super_interfaces') ?? node.child('extends_interfaces')),
    permitted: readTypes(node.child('permits')),
    components: readParameters(node.field('parameters')),
    members: node.field('body').parts.flatMap(readMember),
  };
}

export function readAnonymousClass(body: ConcreteNode): ClassNode {
  return {
    kind: 'class',
    ...body.range,
    form: 'class',
    modifiers: NO_MODIFIERS,
    name: { start: body.start, end: body.start + 1, text: '' },
    typeParameters: [],
    interfaces: [],
    permitted: [],
    components: [],
    members: body.parts.flatMap(readMember),
  };
}

function readMember(node: ConcreteNode): MemberNode[] {
  switch (node.kind) {
    case 'field_declaration':
    case 'constant_declaration':
      return readVariables(node).map((variable) => ({ kind: 'field', ...variable }));
    case 'method_declaration':
    case 'annotation_type_element_declaration':
    case 'constructor_declaration':
    case 'compact_constructor_declaration':
      return [readMethod(node)];
    case 'block':
      return [{ kind: 'initializer', isStatic: false, body: readBlock(node) }];
    case 'static_initializer':
      return [{ kind: 'initializer', isStatic: true, body: readBlock(node.part(0)) }];
    case 'enum_body_declarations':
      return node.parts.flatMap(readMember);
    case 'enum_constant': {
      const body = node.optionalField('body') && readAnonymousClass(node.field('body'));
      return [
        { kind: 'enumConstant', ...node.range, name: node.field('name').name, body, ...readCallParts(node) },
      ];
    }
    default:
      return isClassDeclaration(node) ? [readClass(node)] : [];
  }
}

function readMethod(node: ConcreteNode): MethodNode {
  const returnType = node.optionalField('type');

  const body = node.optionalField('body');
  return {
    kind: 'method',
    ...node.range,
    modifiers: readModifiers(node),
    typeParameters: readTypeParameters(node),
    returnType: returnType && withDimensions(readType(returnType), node.field('dimensions')),
    name: node.field('name').name,
    parameters:
      node.kind === 'compact_constructor_declaration' ? undefined : readParameters(node.field('parameters')),
    thrownTypes: readTypes(node.child('throws')),
    body: body && readBlock(body),
  };
}
