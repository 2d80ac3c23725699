// NullPointerExceptions, with the messages that Java 17 gives code compiled with `javac -g`. A message is
// worked out only when it is needed.
import { rawType } from '../../types/algebra/basics';
import type { MethodSymbol, Type } from '../../types/model';
import type { Expression } from '../../types/typed-tree';
import type { Operand } from '../bytecode';
import { fault } from '../faults';
import type { Frame } from '../frame';
import type { JavaThrow } from '../signals';
import { runtimeName, sourceName } from '../type-names';
import { erase } from '../type-tests';
import type { Assembler } from './assembler';
import type { ExpressionOf } from './expressions';
import { pathOutTo } from './variables';

/** How many links of a chain such as `a.b.c` the JVM spells out. */
const MOST_LINKS = 5;

function shortName(type: Type): string {
  const name = sourceName(type);
  return name.replace(/^java\.lang\.(?=Object|String)/, '');
}

function className(type: Type): string {
  if (type.kind === 'array') return runtimeName(erase(type));
  return sourceName(type).replace(/^java\.lang\.(?=(Object|String)$)/, '');
}

/** javac names a method by the class that it was called on, unless it is one of Object's. */
export function describeMethod(
  { owner, name, parameters }: MethodSymbol,
  target: Expression | undefined,
): string {
  const site = target && erase(target.type);
  const isNamedBySite =
    site?.kind === 'class' && site.symbol.isSubclassOf(owner) && owner.superclass !== undefined;
  const types = parameters.map(({ type }) => shortName(type));
  return `${className(isNamedBySite ? site : rawType(owner))}.${name}(${types.join(', ')})`;
}

/** The action of calling a method without parameters that the source does not name. */
export function invocationOn(target: Expression, name: string): string {
  return `invoke "${className(target.type)}.${name}()"`;
}

function describeLocal(assembler: Assembler, { variable }: ExpressionOf<'local'>): string {
  const { name, scope } = variable;
  if (!scope) return '<local>';
  const classSpan = assembler.origin.method.owner.span;
  const isOfOuterMethod =
    !assembler.slotOf.has(variable) &&
    classSpan &&
    (scope.line - classSpan.line || scope.column - classSpan.column) < 0;
  return isOfOuterMethod ? `this.val$${name}` : name;
}

function describeThis(assembler: Assembler, { of }: ExpressionOf<'this'>): string {
  const links = pathOutTo(assembler, of).map((symbol) => {
    let depth = 0;
    for (let outer = symbol.enclosingClass; outer?.hasOuterInstance; outer = outer.enclosingClass) depth++;
    return `.this$${depth}`;
  });
  return `this${links.join('')}`;
}

function describe(assembler: Assembler, source: Expression | undefined, links: number): string | undefined {
  if (links === 0) return undefined;
  switch (source?.kind) {
    case 'constant':
      return source.value === null || typeof source.value === 'number' ? String(source.value) : undefined;
    case 'local':
      return describeLocal(assembler, source);
    case 'this':
      return describeThis(assembler, source);
    case 'field': {
      const { owner, name, isStatic } = source.field;
      const holder = isStatic ? className(rawType(owner)) : describe(assembler, source.target, links - 1);
      return holder === undefined ? name : `${holder}.${name}`;
    }
    case 'element':
      return `${describe(assembler, source.array, links - 1) ?? '...'}[${describe(assembler, source.index, links) ?? '...'}]`;
    case 'call':
      return describeMethod(source.method, source.target);
    case 'unbox':
      return `${className(source.operand.type)}.${source.primitive}Value()`;
    case 'cast':
    case 'assign':
      return describe(assembler, origin(source), links);
    default:
      return undefined;
  }
}

/** Casts and assignments pass a value on unchanged. */
function origin(expression: Expression): Expression {
  if (expression.kind === 'cast') return origin(expression.operand);
  return expression.kind === 'assign' ? origin(expression.value) : expression;
}

/** `action` follows "Cannot". */
export function nullFault(
  assembler: Assembler,
  source: Expression | undefined,
  line: number,
  action: () => string,
): (frame: Frame) => JavaThrow {
  const updated = assembler.updating?.target;
  let message: string | undefined;
  function explain(): string | undefined {
    // The code behind a method reference is hidden, and the JVM does not explain it.
    if (assembler.origin.isHidden && assembler.origin.kind === 'lambda') return undefined;
    const cause = source && origin(source).kind === 'previous' ? updated : source && origin(source);
    const name = describe(assembler, cause, MOST_LINKS);
    if (name === undefined) return `Cannot ${action()}`;
    return `Cannot ${action()} because ${cause?.kind === 'call' ? 'the return value of ' : ''}"${name}" is null`;
  }
  return (frame) => fault(frame, line, 'NullPointerException', (message ??= explain()));
}

export function nonNull(
  assembler: Assembler,
  read: Operand,
  source: Expression,
  line: number,
  action: () => string,
): Operand {
  const fail = nullFault(assembler, source, line, action);
  return (frame) => {
    const value = read(frame);
    if (value === null) throw fail(frame);
    return value;
  };
}
