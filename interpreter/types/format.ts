// Types and declarations as a Java programmer would write them, for messages and hovers.
import { CAPTURE_NAME, current, isObject } from './algebra/basics';
import { memberView, signatureOf, viewed } from './algebra/substitution';
import {
  CONSTRUCTOR_NAME,
  type ClassSymbol,
  type FieldSymbol,
  type MethodSymbol,
  type Type,
  type TypeVariable,
} from './model';

export function formatType(written: Type): string {
  const type = current(written);
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'class':
      return formatClassName(type.symbol) + angled(type.typeArguments.map(formatType));
    case 'array':
      return `${formatType(type.element)}[]`;
    case 'variable':
      if (type.name !== CAPTURE_NAME) return type.name;
      // A captured wildcard. Its bound may mention it, so only the bound's name is shown.
      if (type.lowerBound) return `? super ${formatType(type.lowerBound)}`;
      return type.bounds[0]?.kind === 'class' && !isObject(type.bounds[0])
        ? `? extends ${type.bounds[0].symbol.name}`
        : '?';
    case 'wildcard':
      if (type.lowerBound) return `? super ${formatType(type.lowerBound)}`;
      return type.upperBound ? `? extends ${formatType(type.upperBound)}` : '?';
    case 'intersection':
      return type.parts.map(formatType).join(' & ');
    case 'unknown':
      return '?';
    default:
      return type.kind;
  }
}

export function formatClassName(symbol: ClassSymbol): string {
  if (symbol.name !== '') return symbol.name;
  return `anonymous ${(symbol.interfaces[0] ?? symbol.superclass)?.symbol.name ?? 'class'}`;
}

export function methodName(method: MethodSymbol): string {
  return method.name === CONSTRUCTOR_NAME ? formatClassName(method.owner) : method.name;
}

/** Each parameter's type, seen through the receiver if there is one. */
function parameterTypeNames(method: MethodSymbol, receiver?: Type): string[] {
  const names = signatureOf(method, memberView(receiver, method)).parameters.map(formatType);
  return method.isVarargs ? names.with(-1, names[names.length - 1].replace(/\[\]$/, '...')) : names;
}

/** `add(int, String)` */
export function formatMethod(method: MethodSymbol, receiver?: Type): string {
  return `${methodName(method)}(${parameterTypeNames(method, receiver).join(', ')})`;
}

/** `int index`, for each parameter. */
export function formatParameters(method: MethodSymbol, receiver?: Type): string[] {
  return parameterTypeNames(method, receiver).map(
    (type, index) => `${type} ${method.parameters[index].name}`,
  );
}

/** `static <T> List<T> nCopies(int count, T element)` */
export function formatMethodDeclaration(method: MethodSymbol, receiver?: Type): string {
  const { returnType, thrownTypes } = signatureOf(method, memberView(receiver, method));
  return words(
    method.isStatic && 'static',
    formatTypeParameters(method.typeParameters),
    method.name !== CONSTRUCTOR_NAME && formatType(returnType),
    `${methodName(method)}(${formatParameters(method, receiver).join(', ')})`,
    thrownTypes.length > 0 && `throws ${thrownTypes.map(formatType).join(', ')}`,
  );
}

export function formatFieldDeclaration(field: FieldSymbol, receiver?: Type): string {
  const type = viewed(field.type, memberView(receiver, field));
  return words(field.isStatic && 'static', field.isFinal && 'final', formatType(type), field.name);
}

export function formatClassDeclaration(symbol: ClassSymbol): string {
  const { kind, superclass, interfaces } = symbol;
  return words(
    kind,
    formatClassName(symbol) + formatTypeParameters(symbol.typeParameters),
    kind === 'class' &&
      superclass !== undefined &&
      !isObject(superclass) &&
      `extends ${formatType(superclass)}`,
    interfaces.length > 0 && (kind === 'interface' ? 'extends' : 'implements'),
    interfaces.map(formatType).join(', '),
  );
}

export function formatTypeParameters(parameters: readonly TypeVariable[]): string {
  return angled(
    parameters.map(({ name, bounds }) =>
      bounds.every(isObject) ? name : `${name} extends ${bounds.map(formatType).join(' & ')}`,
    ),
  );
}

function angled(items: string[]): string {
  return items.length > 0 ? `<${items.join(', ')}>` : '';
}

function words(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(' ');
}
