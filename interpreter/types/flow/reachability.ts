// Which statements can be reached, and which can complete normally (JLS 14.22).
import { valueOf } from '../expressions/folding';
import type { JumpLabel, Statement } from '../typed-tree';
import { descendantsOf } from './children';

interface Jump {
  readonly kind: 'break' | 'continue';
  readonly label: JumpLabel;
}

export function canCompleteNormally(statement: Statement): boolean {
  return new Reachability(() => false).completes(statement);
}

export function breaksOutOf(body: Statement, label: JumpLabel): boolean {
  return descendantsOf(body).some((node) => node.kind === 'break' && node.label === label);
}

export class Reachability {
  private readonly jumps: Jump[] = [];

  /** `onUnreachable` says whether it reported the statement. It does not for those that a lowering wrote. */
  constructor(private readonly onUnreachable: (statement: Statement) => boolean) {}

  /** A report stands for the rest of the list too, which is then taken to be reachable. */
  allComplete(statements: readonly Statement[], isReachable = true): boolean {
    let isAlive = isReachable;
    let hasReported = false;
    for (const statement of statements) {
      if (!isAlive && !this.onUnreachable(statement)) continue;
      hasReported ||= !isAlive;
      isAlive = this.completes(statement);
    }
    return isAlive && !hasReported;
  }

  completes(statement: Statement): boolean {
    switch (statement.kind) {
      case 'block':
        return this.allComplete(statement.statements) || this.isTarget('break', statement.label);
      case 'if': {
        const whenTrue = this.completes(statement.whenTrue);
        return !statement.whenFalse || this.completes(statement.whenFalse) || whenTrue;
      }
      case 'loop': {
        const { condition, testsFirst, label } = statement;
        const value = condition ? valueOf(condition) : true;
        const bodyCompletes = this.allComplete([statement.body], !testsFirst || value !== false);
        const isTested = testsFirst || bodyCompletes || this.isTarget('continue', label);
        return (isTested && value !== true) || this.isTarget('break', label);
      }
      case 'switch': {
        const lastCompletes = statement.cases.map(({ statements }) => this.allComplete(statements)).at(-1);
        return (
          lastCompletes ||
          !statement.cases.some(({ isDefault }) => isDefault) ||
          this.isTarget('break', statement.label)
        );
      }
      case 'try':
        return this.tryCompletes(statement);
      case 'synchronized':
        return this.completes(statement.body);
      case 'break':
      case 'continue':
        this.jumps.push(statement);
        return false;
      case 'yield':
      case 'return':
      case 'throw':
        return false;
      default:
        return true;
    }
  }

  private tryCompletes({ body, catches, finallyBlock }: Statement & { kind: 'try' }): boolean {
    const jumpsBefore = this.jumps.length;
    const outcomes = [body, ...catches.map((clause) => clause.body)].map((part) => this.completes(part));
    const jumpsInside = this.jumps.length - jumpsBefore;
    if (!finallyBlock || this.completes(finallyBlock)) return outcomes.includes(true);
    this.jumps.splice(jumpsBefore, jumpsInside);
    return false;
  }

  private isTarget(kind: Jump['kind'], label: JumpLabel | undefined): boolean {
    return label !== undefined && this.jumps.some((jump) => jump.kind === kind && jump.label === label);
  }
}
