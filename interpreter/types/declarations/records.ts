// What a record's own constructors and accessors must be, to stand beside those that Java implies (JLS 8.10).
import { haveSameErasure } from '../algebra/basics';
import { isSameType } from '../algebra/subtyping';
import { formatType } from '../format';
import { hasErroneousParameter } from '../symbols/class-definition';
import type { SourceMethod } from './declare-members';
import { isAsOpen } from './overriding';
import type { SourceClass } from './source-class';

export function checkRecord(symbol: SourceClass): void {
  for (const method of symbol.constructors) {
    if (!method.node || hasErroneousParameter(method)) continue;
    const problem = constructorProblem(method, symbol);
    if (problem) method.scope.error(method.node.name, problem);
  }
  for (const { name, type } of symbol.recordComponents) {
    const accessor = symbol.methods.find((method) => method.name === name && method.parameters.length === 0);
    if (!accessor?.node) continue;
    if (accessor.access !== 'public')
      accessor.scope.error(accessor.node.name, "A record's accessor must be public.");
    if (!isSameType(accessor.returnType, type))
      accessor.scope.error(accessor.node.name, `The accessor ${name}() must return ${formatType(type)}.`);
  }
}

function constructorProblem(
  { node, parameters, access }: SourceMethod,
  symbol: SourceClass,
): string | undefined {
  const components = symbol.recordComponents;
  const isCanonical =
    parameters.length === components.length &&
    parameters.every(({ type }, index) => haveSameErasure(type, components[index].type));
  if (!isCanonical) {
    return node?.body?.statements[0]?.kind === 'constructorCall'
      ? undefined
      : "A constructor that does not take the record's components must start with this(...).";
  }
  if (parameters.some(({ name }, index) => name !== components[index].name))
    return `The parameters must be named as the record's components are: ${components.map(({ name }) => name).join(', ')}.`;
  return isAsOpen(access, symbol.access) ? undefined : 'This constructor must be as open as its record.';
}
