// Turns a broken rule into a finding on the student's line, and stops the run for it.
import { findingOf, type Finding, type RelatedPlace, type Rule } from '../../report/finding';
import { RUN_RULES } from '../../report/run-rules';
import type { Kernel } from '../kernel';
import { PAUSE, type KernelCall, type Place, type Routine } from './activity';

interface Blame {
  /** Defaults to the student's line that is running or has just returned. */
  readonly place?: Place;
  /** Entries without a place are left out. */
  readonly related?: readonly (readonly [message: string, place: Place | undefined])[];
}

/** Something that an earlier call of the student's left wrong, and that a later one trips over. */
export interface Slip {
  readonly place: Place | undefined;
  /** Follows the method's name: "left Thread 3 in your ready queue". */
  readonly deed: string;
}

/** Thrown to end the run. Nothing in the kernel catches it or cleans up, so that every stack stays on show. */
export class Halt extends Error {}

const UNTRIED_PATH = 'The course jar does not try this path, so it may pass there.';

export class Findings {
  readonly found: Finding[] = [];
  /** A scenario sets this when it leaves the paths that the course jar takes. Errors then count as warnings. */
  onUntriedPath = false;
  private readonly unannounced: Finding[] = [];
  private readonly seen = new Set<string>();
  private isInHook = false;
  private hasHalted = false;

  constructor(private readonly kernel: Kernel) {}

  get haveNews(): boolean {
    return this.unannounced.length > 0;
  }

  /** Reports the rule, once for each line, and lets the run go on. */
  warn(rule: Rule, message: string, blame: Blame = {}): void {
    const finding = this.describe(rule, message, blame);
    const key = `${finding.rule} ${finding.file} ${finding.line}`;
    if (this.hasHalted || this.seen.has(key)) return;
    this.seen.add(key);
    this.unannounced.push(finding);
  }

  /** Reports the rule, and ends the run: whatever followed would only be a consequence. */
  fail(rule: Rule, message: string, blame: Blame = {}): never {
    this.warn(rule, message, blame);
    this.hasHalted = true;
    throw new Halt(message);
  }

  /** Fails on the line where that call of the student's last called `culprit`, such as `ThreadCB.setStatus`, if it did. */
  failIn(call: KernelCall, rule: Rule, message: string, culprit: string): never {
    return this.fail(rule, message, { place: call.lastCall(culprit) });
  }

  /** Fails where the slip was made, if one is known, and else at `place`, which is where it comes to light. */
  failFor(slip: Slip | undefined, rule: Rule, message: string, place = this.kernel.host.here()): never {
    if (!slip?.place) return this.fail(rule, message, { place });
    return this.fail(rule, `${slip.place.method}() ${slip.deed}. ${message}`, {
      place: slip.place,
      related: [['it comes to light here', place]],
    });
  }

  /** Says something about the run as a whole, and blames nobody. */
  remark(rule: Rule, message: string): void {
    this.unannounced.push(findingOf(rule, message, { time: this.kernel.clock.now, ...this.kernel.origin }));
  }

  /** Gives each new finding its moment. Checks cannot pause, so wrappers call this after them. */
  *announce(): Routine {
    const { host } = this.kernel;
    for (let news = this.unannounced.shift(); news; news = this.unannounced.shift()) {
      const finding = { ...news, position: host.position + 1 };
      this.found.push(finding);
      this.kernel.log.finding(finding);
      if (host.reach({ kind: 'finding', finding })) yield PAUSE;
      if (finding.severity === 'warning' && !this.isInHook && !this.hasHalted) {
        this.isInHook = true;
        yield* host.callHook('atWarning');
        this.isInHook = false;
      }
    }
  }

  private describe(rule: Rule, message: string, blame: Blame): Finding {
    const { host, clock, origin } = this.kernel;
    const place = blame.place ?? host.here();
    const when = { time: clock.now, ...origin };
    // With none of the student's code in sight, a built-in module has broken the rule.
    if (!place || rule === RUN_RULES.simulatorFault) {
      return findingOf(
        RUN_RULES.simulatorFault,
        `The simulator failed, and this is not your fault: ${message}`,
        when,
      );
    }
    const related = (blame.related ?? []).flatMap(([note, at]): RelatedPlace[] =>
      at ? [{ message: note, file: at.file, line: at.line }] : [],
    );
    const finding = findingOf(rule, message, { ...place, ...(related.length > 0 && { related }), ...when });
    if (!this.onUntriedPath || rule.invalidates || rule.severity === 'note') return finding;
    return { ...finding, severity: 'warning', message: `${message} ${UNTRIED_PATH}` };
  }
}
