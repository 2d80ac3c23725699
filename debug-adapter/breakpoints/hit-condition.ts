// Reads a hit count: `3`, `>= 3` or `% 3`.
import { Refusal } from '../refusal';

const TESTS: Readonly<Record<string, (count: number, given: number) => boolean>> = {
  '': (count, given) => count === given,
  '=': (count, given) => count === given,
  '==': (count, given) => count === given,
  '>': (count, given) => count > given,
  '>=': (count, given) => count >= given,
  '<': (count, given) => count < given,
  '<=': (count, given) => count <= given,
  '%': (count, given) => count % given === 0,
};

export function readHitCondition(text: string): (count: number) => boolean {
  const match = /^(==?|[<>]=?|%|)\s*(\d+)$/.exec(text.trim());
  if (!match) throw new Refusal(`"${text}" is not a hit count. Write 3, >= 3, < 3, or % 3 for every third.`);
  const [, operator, digits] = match;
  const given = Number(digits);
  if (given === 0 && !operator.startsWith('>')) throw new Refusal('Hits are counted from 1.');
  return (count) => TESTS[operator](count, given);
}
