// Rules, and the findings that say where one was broken.

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'note'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Rule {
  /** Permanent: users filter and link by it. */
  readonly id: string;
  /** An error is what the course jar would fail. A warning breaks the book where the jar does not look. */
  readonly severity: Severity;
  /** The duty, in one sentence. */
  readonly duty: string;
  /** What to think about. It teaches, and does not give the code. */
  readonly hint: string;
  /** The project could not be judged: it does not compile, its input is bad, or the limit is ours. */
  readonly invalidates?: true;
}

export interface RelatedPlace {
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  /** What was expected, what happened, and to which object. */
  readonly message: string;
  readonly hint?: string;
  /** Relative to the project folder. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly method?: string;
  readonly related?: readonly RelatedPlace[];
  /** In ticks. */
  readonly time?: number;
  readonly seed?: number;
  readonly scenario?: string;
  /** The position in the run at which it was found. */
  readonly position?: number;
  /** The position at which the blamed call of a student's method began. */
  readonly callPosition?: number;
}

export function findingOf(rule: Rule, message: string, details: Partial<Finding> = {}): Finding {
  return { rule: rule.id, severity: rule.severity, message, hint: rule.hint, ...details };
}
