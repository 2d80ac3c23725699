// Which of two methods that both fit a call is the more specific (JLS 15.12.2.5).
import { areRelated, isReference } from '../algebra/basics';
import { Inference } from '../algebra/inference';
import { bind, signatureOf, substitute } from '../algebra/substitution';
import { isSubtype } from '../algebra/subtyping';
import type { Operand } from '../expressions/operands';
import type { Type } from '../model';
import { functionTypeOf } from '../symbols/function-types';
import { instantiate, parameterAt, type Choice } from './overloads';

export function isAsSpecific(
  first: Choice,
  second: Choice,
  operands: readonly Operand[],
  object: Type,
): boolean {
  const isSpread = first.phase === 'varargs';
  const own = signatureOf(first.method, first.view).parameters;
  const other = instantiate(second, new Inference(object)).parameters;
  const count = Math.max(operands.length, own.length, other.length);
  return Array.from({ length: count }, (_, index) => index).every((index) =>
    suitsAsWell(
      parameterAt(own, index, isSpread),
      parameterAt(other, index, isSpread),
      operands[index],
      object,
    ),
  );
}

/** Between unrelated functional interfaces, a lambda's results decide. */
function suitsAsWell(narrow: Type, wide: Type, operand: Operand | undefined, object: Type): boolean {
  const results = operand?.hasExplicitFunction ? operand.functional?.results : undefined;
  const [first, second] = results ? [narrow, wide].map((type) => functionTypeOf(type, object)) : [];
  if (!results || !first || !second || areRelated(first.type.symbol, second.type.symbol))
    return isSubtype(narrow, wide);
  const narrowResult = first.returnType;
  const wideResult = substitute(
    second.returnType,
    bind(second.method.typeParameters, first.method.typeParameters),
  );
  if (narrowResult.kind === 'void') return false;
  if (wideResult.kind === 'void') return true;
  if (isReference(narrowResult) !== isReference(wideResult)) {
    return (
      isReference(wideResult) === results.every(({ expression }) => expression?.type.kind === 'primitive')
    );
  }
  return results.length === 0
    ? isSubtype(narrowResult, wideResult)
    : results.every((result) => suitsAsWell(narrowResult, wideResult, result, object));
}
