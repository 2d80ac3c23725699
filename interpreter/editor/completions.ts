// What could be typed at a place. A made-up name is typed there, and the checker says where it looks for it.
import { LineMap } from '../syntax/line-map';
import type { JavaParser } from '../syntax/parser';
import type { Range } from '../syntax/tree';
import { classPartsOf, INT, ownType, rawType, upperBound } from '../types/algebra/basics';
import { searchedType } from '../types/calls/method-calls';
import type { CheckObserver, Referent } from '../types/compilation';
import { checkParsedExpression, type ExpressionScope } from '../types/debugging';
import { SourceClass } from '../types/declarations/source-class';
import type { FieldSymbol, MethodSymbol, Program, Type } from '../types/model';
import { isAccessible } from '../types/names/access';
import type { Qualifier } from '../types/names/qualified-names';
import type { Scope } from '../types/names/scope';
import type { FoundClass } from '../types/names/source-unit';
import { definitionOf } from '../types/symbols/class-definition';
import { findMethods, methodNamesOf } from '../types/symbols/members';
import { Cursor, type EditedProject, type Position } from './analysis';
import { describe, type Description } from './descriptions';

const PLACEHOLDER = '$completing';

/** Nearest first, an overload at a time, and not filtered by what has been typed of the name. */
export function completionsAt(project: EditedProject, position: Position): Description[] {
  const cursor = new Cursor(project, position);
  // Without a semicolon, `list.` and the next line's `count = 1;` would read as one declaration.
  const endsLine = /^[ \t]*(\n|$)/.test(cursor.text.slice(cursor.offset));
  const likeliest = /\bnew\s+[\w.]*$/.test(cursor.text.slice(0, cursor.offset).slice(-100)) ? ['()'] : [];
  for (const ending of [...likeliest, ...(endsLine ? [';', '', ' x;'] : [''])]) {
    const found = collect(
      cursor.offset,
      (scope) => cursor.isInFileOf(scope),
      (observer) => cursor.observe(observer, PLACEHOLDER + ending),
    );
    if (found) return found;
  }
  return [];
}

/** For an expression typed in a debugger, with the cursor `offset` characters into it. */
export function expressionCompletionsAt(
  parser: JavaParser,
  program: Program,
  text: string,
  offset: number,
  scope: ExpressionScope,
): Description[] {
  const completed = text.slice(0, offset) + PLACEHOLDER;
  const open = [...completed.replace(/"(\\.|[^"\\])*"/g, '')].reduce<string[]>(
    (stack, character) =>
      '(['.includes(character)
        ? [character === '(' ? ')' : ']', ...stack]
        : ')]'.includes(character)
          ? stack.slice(1)
          : stack,
    [],
  );
  const source = { path: '', text: completed + open.join('') };
  const { expression } = parser.parseExpression(source.text);
  return (
    collect(
      offset,
      () => true,
      (observer) => checkParsedExpression(expression, new LineMap(source), program, scope, observer),
    ) ?? []
  );
}

function collect(
  offset: number,
  isEdited: (scope: Scope) => boolean,
  check: (observer: CheckObserver) => void,
): Description[] | undefined {
  let found: Referent[] | undefined;
  check({
    lookingUp(scope: Scope, name: Range, qualifier?: Qualifier) {
      if (name.start <= offset && offset < name.end && isEdited(scope))
        found = qualifier ? membersOf(qualifier, scope) : namesIn(scope);
    },
  });
  return found?.map(describe).filter(({ name }) => !name.includes(PLACEHOLDER));
}

function membersOf(qualifier: Qualifier, scope: Scope): Referent[] {
  if (qualifier.kind === 'package') return classesIn(qualifier.name, scope);
  if (qualifier.kind === 'type') {
    const nested = classPartsOf(qualifier.type).flatMap(({ symbol }) =>
      symbol instanceof SourceClass ? symbol.memberClasses : [],
    );
    return [...membersOfType(qualifier.type, scope, ({ isStatic }) => isStatic), ...nested.map(asReferent)];
  }
  const { type } = qualifier.expression;
  const searched = searchedType(type, scope);
  const members = membersOfType(
    searched,
    scope,
    ({ isStatic }) => !isStatic,
    qualifier.isSuper ? undefined : searched,
  );
  return upperBound(type).kind === 'array'
    ? [{ kind: 'local', symbol: { name: 'length', type: INT } }, ...members]
    : members;
}

function membersOfType(
  receiver: Type,
  scope: Scope,
  isWanted: (member: FieldSymbol | MethodSymbol) => boolean,
  through?: Type,
): Referent[] {
  const classes = classPartsOf(receiver).map(({ symbol }) => definitionOf(symbol));
  const isOffered = (member: FieldSymbol | MethodSymbol): boolean =>
    isWanted(member) && isAccessible(member, scope, through);
  const fields = classes.flatMap(({ ancestors }) => [...ancestors].flatMap((ancestor) => ancestor.fields));
  const names = new Set(classes.flatMap((symbol) => [...methodNamesOf(symbol)]));
  const methods = [...names].flatMap((name) => findMethods(receiver, name));
  return [
    ...fields.filter(isOffered).map((symbol): Referent => ({ kind: 'field', symbol, receiver })),
    ...methods.filter(isOffered).map((symbol): Referent => ({ kind: 'method', symbol, receiver })),
  ];
}

function namesIn(scope: Scope): Referent[] {
  const { unit } = scope;
  const levels = scope.levels();
  const locals = levels.flatMap(({ variables }) => [...variables.values()].reverse());
  const enclosing = scope.enclosingClasses();
  const imported = unit.imports.flatMap(({ from, name, isStatic }) => {
    const source = isStatic ? unit.findDotted(from) : undefined;
    const members =
      typeof source === 'object'
        ? membersOfType(rawType(source), scope, (member) => member.isStatic)
        : classesIn(from, scope);
    return members.filter(({ symbol }) => name === undefined || symbol.name === name);
  });
  const all: Referent[] = [
    ...locals.map((symbol): Referent => ({ kind: 'local', symbol })),
    // Code is often typed where a member could be declared, with no method around it yet.
    ...(scope.code ? enclosing : []).flatMap(({ symbol, hasInstance }) =>
      membersOfType(ownType(symbol), scope, ({ isStatic }) => isStatic || hasInstance),
    ),
    ...enclosing.flatMap(({ symbol }) =>
      symbol instanceof SourceClass ? symbol.memberClasses.map(asReferent) : [],
    ),
    ...[unit.packageName, ...unit.lastResorts].flatMap((name) => classesIn(name, scope)),
    ...imported,
  ];
  const seen = new Set<object | string>();
  return all.filter(({ kind, symbol }) => {
    // A nearer variable hides a further one of its name.
    const key = kind === 'local' || kind === 'field' ? symbol.name : symbol;
    return !seen.has(key) && seen.add(key);
  });
}

function classesIn(packageName: string, { table, unit }: Scope): Referent[] {
  const classes = [...(table.packages.get(packageName) ?? [])].map((name): FoundClass | undefined =>
    unit.findIn(packageName, name),
  );
  return classes
    .filter((symbol) => typeof symbol === 'object')
    .filter(({ access }) => access === 'public' || packageName === unit.packageName)
    .map(asReferent);
}

function asReferent(symbol: (Referent & { kind: 'class' })['symbol']): Referent {
  return { kind: 'class', symbol };
}
