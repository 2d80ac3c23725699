// How a step says that the jar cannot be run.
import { findingOf, type Finding, type Rule } from '../simulator/report/finding';

/** The engine turns it into the report. */
export class Refusal extends Error {
  constructor(readonly findings: readonly Finding[]) {
    super(findings[0].message);
  }

  static of(rule: Rule, message: string): Refusal {
    return new Refusal([findingOf(rule, message)]);
  }
}
