import { findingOf, type Finding, type Rule } from '../simulator/report/finding';

/** Thrown by any step that finds that the jar cannot be run. The engine turns it into the report. */
export class Refusal extends Error {
  constructor(readonly findings: readonly Finding[]) {
    super(findings[0].message);
  }

  static of(rule: Rule, message: string): Refusal {
    return new Refusal([findingOf(rule, message)]);
  }
}
