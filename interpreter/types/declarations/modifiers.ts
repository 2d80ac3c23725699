// Which modifiers and annotations each declaration may have, and which methods need a body.
import type { Modifiers, Name, Range } from '../../syntax/tree';
import { isSubtype } from '../algebra/subtyping';
import { formatType } from '../format';
import { CONSTRUCTOR_NAME } from '../model';
import { reportMissingClass } from '../names/missing-names';
import { findTypeOrPackage } from '../names/qualified-names';
import type { Scope } from '../names/scope';
import type { SourceMethod } from './declare-members';
import type { SourceClass } from './source-class';

const ACCESS = 'public protected private';
const CONFLICTS = [ACCESS, 'abstract final', 'final volatile', 'final sealed non-sealed'];
const METHOD_CONFLICTS = [
  ...CONFLICTS,
  'abstract static default',
  'abstract private',
  'abstract synchronized',
];

export function checkModifiers(symbol: SourceClass): void {
  const { node, scope } = symbol;
  const placed = symbol.isLocal ? '' : symbol.enclosingClass ? `${ACCESS} static` : 'public';
  const forForm = {
    class: 'abstract final sealed non-sealed',
    interface: 'abstract sealed non-sealed',
    record: 'final',
    enum: '',
  };
  checkAllowed(node, `${placed} ${forForm[node.form]} strictfp`, symbol.headerScope);
  if (
    symbol.name !== '' &&
    symbol.headerScope.enclosingClasses().some((outer) => outer.symbol.name === symbol.name)
  ) {
    scope.error(node.name, `A class cannot have the name of the class that it is in.`);
  }
  for (const { node: field, isStatic } of symbol.fields.slice(node.components.length)) {
    if (field.kind !== 'field') continue;
    const isInInterface = symbol.kind === 'interface';
    checkAllowed(
      field,
      isInInterface ? 'public static final' : `${ACCESS} static final transient volatile`,
      scope,
    );
    if (isInInterface && !field.value)
      scope.error(field.name, `${field.name.text} is a constant of an interface, so it needs a value.`);
    if (symbol.kind === 'record' && !isStatic)
      scope.error(field.name, 'A record cannot have instance fields besides its components.');
  }
  for (const method of [...symbol.constructors, ...symbol.methods]) checkMethod(method, symbol);
}

export function checkVariableModifiers(variable: { modifiers: Modifiers; name: Name }, scope: Scope): void {
  checkAllowed(variable, 'final', scope);
}

export function findAnnotation({ annotations }: Modifiers, name: string): Range | undefined {
  return annotations.find((annotation) => annotation.kind === 'named' && annotation.name.text === name);
}

function checkMethod(method: SourceMethod, owner: SourceClass): void {
  const { node, scope } = method;
  if (!node) return;
  const { keywords } = node.modifiers;
  const isInInterface = owner.kind === 'interface';
  if (method.name === CONSTRUCTOR_NAME) checkAllowed(node, owner.kind === 'enum' ? 'private' : ACCESS, scope);
  else if (isInInterface)
    checkAllowed(node, 'public private abstract static default strictfp', scope, METHOD_CONFLICTS);
  else
    checkAllowed(
      node,
      `${ACCESS} abstract static final synchronized native strictfp`,
      scope,
      METHOD_CONFLICTS,
    );

  const needsBody = isInInterface
    ? ['default', 'static', 'private'].some((keyword) => keywords.has(keyword))
    : !keywords.has('abstract');
  if (keywords.has('native')) scope.unsupported(node.name, 'native methods');
  else if (needsBody && !node.body)
    scope.error(node.name, `${node.name.text} needs a body in braces, not a semicolon.`);
  else if (!needsBody && node.body)
    scope.error(node.name, `${node.name.text} is abstract, so it cannot have a body.`);

  for (const parameter of node.parameters ?? []) {
    checkVariableModifiers(parameter, scope);
    if (parameter.isVarargs && parameter !== node.parameters?.at(-1))
      scope.error(parameter.name, 'Only the last parameter can have "...".');
  }
  method.thrownTypes.forEach((type, index) => {
    if (!isSubtype(type, scope.table.type('java.lang.Throwable')))
      scope.error(node.thrownTypes[index], `${formatType(type)} is not an exception.`);
  });
}

function checkAllowed(
  { modifiers, name }: { modifiers: Modifiers; name: Name },
  allowed: string,
  scope: Scope,
  conflicts = CONFLICTS,
): void {
  const keywords = [...modifiers.keywords];
  const stray = keywords.find((keyword) => !allowed.split(' ').includes(keyword));
  if (stray) scope.error(name, `${name.text} cannot be ${stray} here.`);
  for (const group of keywords.length > 1 ? conflicts : []) {
    const present = group.split(' ').filter((keyword) => modifiers.keywords.has(keyword));
    if (present.length > 1) scope.error(name, `${name.text} cannot be both ${present[0]} and ${present[1]}.`);
  }
  // Annotations do nothing at run time, so all that matters is that they exist.
  for (const annotation of modifiers.annotations) {
    if (annotation.kind !== 'named' || annotation.qualifier || annotation.name.text === 'Override') continue;
    const exists = scope.unit.classesNamed(annotation.name.text).length > 0;
    if (!exists && findTypeOrPackage(annotation.name, scope).kind !== 'type')
      reportMissingClass(annotation.name, scope);
  }
}
