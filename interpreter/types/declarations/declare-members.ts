// Makes the symbols for a source class's fields, methods and constructors, with those that Java implies.
import type { EnumConstantNode, MethodNode, VariableNode } from '../../syntax/tree';
import { arrayType, BOOLEAN, INT, ownType, rawType, VOID } from '../algebra/basics';
import { constantValueOf } from '../expressions/constant-variables';
import { formatMethod } from '../format';
import { CONSTRUCTOR_NAME, type FieldSymbol, type MethodSymbol, type Type } from '../model';
import type { Scope } from '../names/scope';
import { declareTypeParameters, resolveBounds, resolveReturnType, resolveType } from '../names/written-types';
import {
  accessOf,
  hasErroneousParameter,
  haveSameErasedParameters,
  type Writable,
} from '../symbols/class-definition';
import type { ConstantValue } from '../typed-tree';
import type { SourceClass } from './source-class';

export interface SourceField extends FieldSymbol {
  readonly node: EnumConstantNode | (VariableNode & { readonly kind: 'field' });
}

export interface SourceMethod extends Writable<MethodSymbol> {
  /** Absent if Java implies the method. */
  readonly node?: MethodNode;
  /** Sees the method's type parameters. */
  readonly scope: Scope;
}

export interface Members {
  readonly fields: SourceField[];
  readonly methods: SourceMethod[];
  readonly constructors: SourceMethod[];
  readonly fieldsByName: Map<string, SourceField>;
  readonly methodsByName: Map<string, SourceMethod[]>;
}

export function declareMembers(owner: SourceClass): Members {
  const members: Members = {
    fields: [],
    methods: [],
    constructors: [],
    fieldsByName: new Map(),
    methodsByName: new Map(),
  };
  const addField = (field: SourceField): void => {
    if (members.fieldsByName.has(field.name))
      owner.scope.error(field.node.name, `There is already a field named ${field.name}.`);
    else members.fieldsByName.set(field.name, field);
    members.fields.push(field);
  };
  for (const component of owner.node.components) {
    const modifiers = { keywords: new Set(['private', 'final']), annotations: [] };
    addField(declareField({ ...component, kind: 'field', modifiers }, owner));
  }
  for (const node of owner.node.members) {
    if (node.kind === 'field' || node.kind === 'enumConstant') addField(declareField(node, owner));
    if (node.kind === 'method') addMethod(members, declareMethod(node, owner));
  }
  for (const method of impliedMethods(owner, members)) addMethod(members, method);
  return members;
}

/** An implied method gives way to one that was written. */
function addMethod(members: Members, method: SourceMethod): void {
  const isConstructor = method.name === CONSTRUCTOR_NAME;
  const namesakes = isConstructor ? members.constructors : (members.methodsByName.get(method.name) ?? []);

  if (namesakes.some((other) => haveSameErasedParameters(other, method))) {
    if (method.node && !hasErroneousParameter(method))
      method.scope.error(method.node.name, `${formatMethod(method)} is already declared in this class.`);
    return;
  }
  namesakes.push(method);
  if (isConstructor) return;
  members.methodsByName.set(method.name, namesakes);
  members.methods.push(method);
}

function declareField(node: SourceField['node'], owner: SourceClass): SourceField {
  const declaration = { node, owner, name: node.name.text, span: owner.scope.span(node.name) };
  if (node.kind === 'enumConstant') {
    return { ...declaration, access: 'public', isStatic: true, isFinal: true, type: rawType(owner) };
  }
  const { keywords } = node.modifiers;
  const isInInterface = owner.kind === 'interface';
  const isStatic = keywords.has('static') || isInInterface;
  const isFinal = keywords.has('final') || isInInterface;
  const scope = owner.scope.child({ isStatic });
  const type = resolveType(node.type, scope);
  let evaluation: { value?: ConstantValue } | undefined;
  return {
    ...declaration,
    access: accessOf(keywords, isInInterface ? 'public' : 'package'),
    isStatic,
    isFinal,
    type,
    get constant(): ConstantValue | undefined {
      if (evaluation) return evaluation.value;
      // Set first, so that a field whose value depends on itself is no constant.
      evaluation = {};
      return (evaluation.value =
        isFinal && node.value ? constantValueOf(node.value, type, scope) : undefined);
    },
  };
}

function declareMethod(node: MethodNode, owner: SourceClass): SourceMethod {
  const { keywords } = node.modifiers;
  const isStatic = keywords.has('static');
  const scope = owner.scope.child({ isStatic });
  const typeParameters = declareTypeParameters(node.typeParameters, scope);
  resolveBounds(node.typeParameters, typeParameters, scope);
  const parameters = node.parameters ?? owner.node.components;
  const isInInterface = owner.kind === 'interface';
  return {
    node,
    scope,
    owner,
    name: node.returnType ? node.name.text : CONSTRUCTOR_NAME,
    span: scope.span(node.name),
    access: accessOf(keywords, isInInterface ? 'public' : 'package'),
    isStatic,
    isFinal: keywords.has('final'),
    isAbstract: keywords.has('abstract') || (isInInterface && !node.body),
    isVarargs: parameters.at(-1)?.isVarargs ?? false,
    typeParameters,
    parameters: parameters.map(({ name, type }) => ({ name: name.text, type: resolveType(type, scope) })),
    returnType: node.returnType ? resolveReturnType(node.returnType, scope) : VOID,
    thrownTypes: node.thrownTypes.map((type) => resolveType(type, scope)),
  };
}

export function impliedMethod(owner: SourceClass, name: string, traits: Partial<MethodSymbol>): SourceMethod {
  return {
    owner,
    name,
    scope: owner.scope.child({ isStatic: traits.isStatic }),
    access: 'public',
    isStatic: false,
    isFinal: false,
    isAbstract: false,
    isVarargs: false,
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    thrownTypes: [],
    ...traits,
  };
}

function impliedMethods(owner: SourceClass, members: Members): SourceMethod[] {
  const { string, object } = owner.scope.table;
  const implied = (name: string, returnType: Type, traits: Partial<MethodSymbol> = {}): SourceMethod =>
    impliedMethod(owner, name, { returnType, ...traits });
  if (owner.kind === 'record') {
    const components = members.fields.slice(0, owner.node.components.length);
    const isVarargs = owner.node.components.at(-1)?.isVarargs ?? false;
    return [
      implied(CONSTRUCTOR_NAME, VOID, { access: owner.access, parameters: components, isVarargs }),
      ...components.map(({ name, type }) => implied(name, type)),
      implied('equals', BOOLEAN, { parameters: [{ name: 'other', type: object }], implicit: 'recordEquals' }),
      implied('hashCode', INT, { implicit: 'recordHashCode' }),
      implied('toString', string, { implicit: 'recordToString' }),
    ];
  }
  // An anonymous class gets its constructor from the expression that creates it.
  const needsConstructor =
    members.constructors.length === 0 && owner.kind !== 'interface' && owner.name !== '';
  const constructors = needsConstructor ? [implied(CONSTRUCTOR_NAME, VOID, { access: owner.access })] : [];
  if (owner.kind !== 'enum') return constructors;
  return [
    ...constructors,
    implied('values', arrayType(ownType(owner)), { isStatic: true, implicit: 'enumValues' }),
    implied('valueOf', ownType(owner), {
      isStatic: true,
      parameters: [{ name: 'name', type: string }],
      implicit: 'enumValueOf',
    }),
  ];
}
