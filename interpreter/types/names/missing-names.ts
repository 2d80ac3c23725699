// What to say of a name that was not found. If a real JDK has it, the lack is ours and not the student's.
import { jdkHasClass, jdkHasMember, jdkOverloadCount } from '../../library/jdk-index';
import type { Name } from '../../syntax/tree';
import { classPartsOf } from '../algebra/basics';
import { acceptsCount } from '../calls/overloads';
import { formatType } from '../format';
import { CONSTRUCTOR_NAME, type ClassSymbol, type MethodSymbol, type Type } from '../model';
import { definitionOf, isNative } from '../symbols/class-definition';
import { methodNamesOf } from '../symbols/members';
import type { Expression } from '../typed-tree';
import { ERRONEOUS, type Scope } from './scope';

type MemberKind = 'field' | 'method';

const EVERYDAY_PACKAGES = ['java.util', 'java.io', 'java.util.concurrent', 'java.text', 'java.math'];

export function jdkDeclares(symbol: ClassSymbol, member: string, argumentCount?: number): boolean {
  return [...definitionOf(symbol).ancestors].some(
    (ancestor) =>
      isNative(ancestor) &&
      (ancestor.native?.lacks?.(member) || jdkHasMember(ancestor.binaryName, member, argumentCount)),
  );
}

/** Whether a call that fits none of our overloads may be meant for one of the JDK's. */
export function lacksJdkOverload(
  receiver: Type | undefined,
  known: readonly MethodSymbol[],
  count: number,
): boolean {
  const { name, owner } = known[0];
  const isConstructor = name === CONSTRUCTOR_NAME;
  const classes = receiver && !isConstructor ? classPartsOf(receiver).map(({ symbol }) => symbol) : [owner];
  const searched = isConstructor ? classes : classes.flatMap((symbol) => [...definitionOf(symbol).ancestors]);
  // A method that the source overrides is not among the known ones, yet we do not lack it.
  const declared = [...known, ...searched.flatMap((symbol) => symbol.methodsNamed(name))];
  if (declared.some((method) => isNative(method.owner) && acceptsCount(method, count))) {
    const ours = known.filter(({ parameters }) => parameters.length === count).length;
    return searched.some(({ binaryName }) => jdkOverloadCount(binaryName, name, count) > ours);
  }
  if (isConstructor) return isNative(owner) && jdkHasMember(owner.binaryName, name, count);
  return classes.some((symbol) => jdkDeclares(symbol, name, count));
}

export function reportMissingClass(name: Name, scope: Scope): Expression {
  if (scope.compilation.isFull) return ERRONEOUS;
  const isInherited = scope.enclosingClasses().some(({ symbol }) => jdkDeclares(symbol, name.text));
  if (isInherited && /^[A-Z]/.test(name.text)) return scope.unsupported(name, `the JDK's ${name.text}`);
  return scope.error(
    name,
    `There is no class named ${name.text}.${importHint(name, scope) ?? classHint(name, scope)}`,
  );
}

export function reportMissingMember(
  type: Type,
  kind: MemberKind,
  name: Name,
  scope: Scope,
  argumentCount?: number,
): Expression {
  const classes = classPartsOf(type).map(({ symbol }) => symbol);
  const holder = kind === 'method' ? interfaceWithStatic(classes, name.text) : undefined;
  if (holder)
    return scope.error(
      name,
      `A static method of an interface is not inherited. Write ${holder.name}.${name.text}.`,
    );
  const other = kind === 'field' ? 'method' : 'field';
  const isOtherKind = memberNames(classes, other).includes(name.text);
  if (!isOtherKind && classes.some((symbol) => jdkDeclares(symbol, name.text, argumentCount))) {
    return scope.unsupported(name, `${classes[0].name}.${name.text}`);
  }
  const parentheses =
    kind === 'field' ? ` It is a method: write ${name.text}().` : ' It is a field: leave out the ().';
  const isArrayLength = type.kind === 'array' && /^(length|size)$/.test(name.text);
  const hint = isArrayLength
    ? ' An array has the field length.'
    : isOtherKind
      ? parentheses
      : suggestion(name.text, memberNames(classes, kind));
  return scope.error(name, `${formatType(type)} has no ${kind} ${name.text}.${hint}`);
}

function interfaceWithStatic(classes: readonly ClassSymbol[], name: string): ClassSymbol | undefined {
  return classes
    .flatMap((symbol) => [...definitionOf(symbol).ancestors])
    .find(
      (ancestor) =>
        ancestor.kind === 'interface' && ancestor.methodsNamed(name).some(({ isStatic }) => isStatic),
    );
}

/** For a name with nothing before it. */
export function reportMissingName(kind: MemberKind, name: Name, scope: Scope): Expression {
  if (scope.compilation.isFull) return ERRONEOUS;
  const classes = scope.enclosingClasses().map(({ symbol }) => symbol);
  const lacks = (source: ClassSymbol | string): boolean =>
    typeof source === 'string' ? jdkHasMember(source, name.text) : jdkDeclares(source, name.text);
  const isOtherKind = memberNames(classes, kind === 'field' ? 'method' : 'field').includes(name.text);
  if (!isOtherKind && [...classes, ...scope.unit.staticSourcesOf(name.text)].some(lacks)) {
    return scope.unsupported(name, name.text);
  }
  if (kind === 'method') {
    return scope.error(
      name,
      `There is no method named ${name.text} here.${suggestion(name.text, memberNames(classes, kind))}`,
    );
  }
  const locals = scope.levels().flatMap(({ variables }) => [...variables.keys()]);
  const hint = importHint(name, scope) ?? suggestion(name.text, [...locals, ...memberNames(classes, kind)]);
  return scope.error(name, `Nothing named ${name.text} is declared here.${hint || classHint(name, scope)}`);
}

function memberNames(classes: readonly ClassSymbol[], kind: MemberKind): string[] {
  if (kind === 'method') return classes.flatMap((symbol) => [...methodNamesOf(symbol)]);
  const ancestors = classes.flatMap((symbol) => [...definitionOf(symbol).ancestors]);
  return ancestors.flatMap(({ fields }) => fields.map((field) => field.name));
}

function importHint({ text }: Name, scope: Scope): string | undefined {
  const home =
    [...scope.table.packages].find(([packageName, names]) => packageName !== '' && names.has(text))?.[0] ??
    EVERYDAY_PACKAGES.find((packageName) => jdkHasClass(`${packageName}.${text}`));
  return home && ` Add: import ${home}.${text};`;
}

function classHint({ text }: Name, scope: Scope): string {
  const names = [...scope.table.packages.values()].flatMap((each) => [...each]);
  return text.length > 3 ? suggestion(text, names) : '';
}

function suggestion(written: string, known: readonly string[]): string {
  const match = known.find(
    (name) => name !== written && differsByOneSlip(written.toLowerCase(), name.toLowerCase()),
  );
  return match === undefined ? '' : ` Did you mean ${match}?`;
}

/** One letter added, dropped or changed, or two swapped. Short names are all near one another. */
function differsByOneSlip(first: string, second: string): boolean {
  if (first === second || first.length < 4) return first === second;
  let same = 0;
  while (first[same] === second[same]) same++;
  const restsMatch = (left: number, right: number): boolean =>
    first.slice(same + left) === second.slice(same + right);
  const isSwap = first[same] === second[same + 1] && first[same + 1] === second[same];
  return restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1) || (isSwap && restsMatch(2, 2));
}
