// Definite assignment (JLS 16): no variable is read before it has a value, and no final one is given two.
// Only blank variables are followed, each as a bit. It also finds which locals are not effectively final.
import { valueOf } from '../expressions/folding';
import type { ClassSymbol, FieldSymbol } from '../model';
import type { Local, Scope } from '../names/scope';
import type { Expression, JumpLabel, Statement, Variable } from '../typed-tree';
import { childrenOf, codeOf, descendantsOf } from './children';
import { canCompleteNormally } from './reachability';

/** The variables that are definitely assigned, and those that are definitely unassigned. */
interface State {
  readonly assigned: bigint;
  readonly unassigned: bigint;
}

interface Exit {
  readonly statement: Statement;
  state: State;
}

/** Where nothing can be reached, everything holds. */
const DEAD: State = { assigned: -1n, unassigned: -1n };

function join(...states: State[]): State {
  return states.reduce(
    (all, each) => ({ assigned: all.assigned & each.assigned, unassigned: all.unassigned & each.unassigned }),
    DEAD,
  );
}

export class AssignmentFlow {
  private state: State = { assigned: 0n, unassigned: -1n };
  /** Jumps whose target has not been come to yet. */
  private exits: Exit[] = [];
  private readonly bits = new Map<Local | FieldSymbol, bigint>();
  /** Every variable that has been assigned since the innermost try began. */
  private touched = 0n;
  /** In a loop's second round, the loops inside it need only one. */
  private isRepeating = false;

  constructor(
    private readonly scope: Scope,
    blankFields: readonly FieldSymbol[],
    /** Runs at a constructor's `initializeFields`. */
    private readonly instanceInitializer: readonly Statement[] = [],
  ) {
    for (const field of blankFields) this.follow(field);
  }

  /** The followed fields that lack a value on some way out of the statements, and where each way is. */
  run(statements: readonly Statement[]): { field: FieldSymbol; exit?: Statement }[] {
    this.statements(statements);
    const fields = [...this.bits].filter((entry): entry is [FieldSymbol, bigint] => 'owner' in entry[0]);
    return [...this.exits, { statement: undefined, state: this.state }].flatMap(({ statement, state }) =>
      fields.filter(([, bit]) => !(state.assigned & bit)).map(([field]) => ({ field, exit: statement })),
    );
  }

  private follow(variable: Local | FieldSymbol): void {
    const bit = this.bits.get(variable) ?? 1n << BigInt(this.bits.size);
    this.bits.set(variable, bit);
    this.state = { assigned: this.state.assigned & ~bit, unassigned: this.state.unassigned | bit };
  }

  private statements(statements: readonly Statement[]): void {
    for (const statement of statements) this.statement(statement);
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case 'declare':
        return this.declare(statement.variable, statement.value);
      case 'block':
        this.statements(statement.statements);
        return this.arrive('break', statement.label);
      case 'if': {
        const [whenTrue, whenFalse] = this.condition(statement.condition);
        this.state = join(this.from(whenTrue, statement.whenTrue), this.from(whenFalse, statement.whenFalse));
        return;
      }
      case 'loop':
        return this.loop(statement);
      case 'switch':
        return this.switch(statement);
      case 'try':
        return this.try(statement);
      case 'synchronized':
        this.expression(statement.monitor);
        return this.statement(statement.body);
      case 'assert':
        return this.assert(statement);
      case 'initializeFields':
        return this.bits.size > 0 ? this.statements(this.instanceInitializer) : undefined;
      default:
        for (const child of childrenOf(statement)) this.expression(child as Expression);
        if (statement.kind === 'expression' || statement.kind === 'callConstructor') return;
        if (statement.kind !== 'throw') this.exits.push({ statement, state: this.state });
        this.state = DEAD;
    }
  }

  private declare(variable: Local, value: Expression | undefined): void {
    if (value && !variable.scope) return this.expression(value);
    // Followed even with a value, which may mention it, and which a later case of a switch may skip.
    this.follow(variable);
    if (!value) return;
    this.expression(value);
    this.markAssigned(variable);
  }

  /** It may not run, so it gives no variable a value. */
  private assert({ condition, detail }: Statement & { kind: 'assert' }): void {
    const { assigned, unassigned } = this.state;
    const [whenTrue, whenFalse] = this.condition(condition);
    this.state = whenFalse;
    if (detail) this.expression(detail);
    this.state = { assigned, unassigned: unassigned & whenTrue.unassigned };
  }

  private from(state: State, statement: Statement | undefined): State {
    this.state = state;
    if (statement) this.statement(statement);
    return this.state;
  }

  /** Takes in the jumps to this point. */
  private arrive(kind: Statement['kind'], label: JumpLabel | undefined): void {
    if (!label) return;
    const isArriving = ({ statement }: Exit): boolean =>
      statement.kind === kind && 'label' in statement && statement.label === label;
    this.state = join(this.state, ...this.exits.filter(isArriving).map(({ state }) => state));
    this.exits = this.exits.filter((exit) => !isArriving(exit));
  }

  private loop({ condition, testsFirst, body, updates, label }: Statement & { kind: 'loop' }): void {
    const entry = this.state;
    const outerVariables = (1n << BigInt(this.bits.size)) - 1n;
    let leaving = DEAD;
    const test = (): void =>
      void ([this.state, leaving] = condition ? this.condition(condition) : [this.state, DEAD]);
    const round = (): void => {
      if (testsFirst) test();
      this.statement(body);
      this.arrive('continue', label);
      for (const update of updates) this.expression(update);
      if (!testsFirst) test();
    };
    round();
    // A second round finds what the first one's assignments do to it.
    if (!this.isRepeating && entry.unassigned & ~this.state.unassigned & ~entry.assigned & outerVariables) {
      this.state = { assigned: entry.assigned, unassigned: entry.unassigned & this.state.unassigned };
      this.isRepeating = true;
      round();
      this.isRepeating = false;
    }
    this.state = leaving;
    this.arrive('break', label);
  }

  private switch({ selector, cases, label }: Statement & { kind: 'switch' }): void {
    this.expression(selector);
    let entry = this.state;
    this.state = DEAD;
    for (const { statements } of cases) {
      this.state = join(this.state, entry);
      const knownBefore = (1n << BigInt(this.bits.size)) - 1n;
      this.statements(statements);
      entry = { ...entry, assigned: entry.assigned & knownBefore };
    }
    if (!cases.some(({ isDefault }) => isDefault)) this.state = join(this.state, entry);
    this.arrive('break', label);
  }

  private try({ body, catches, finallyBlock }: Statement & { kind: 'try' }): void {
    const { state: entry, touched } = this;
    const outerExits = this.exits;
    this.exits = [];
    this.touched = 0n;
    const interrupted = (): State => ({
      assigned: entry.assigned,
      unassigned: entry.unassigned & ~this.touched,
    });
    const bodyEnd = this.from(entry, body);
    const caught = join(interrupted(), { ...bodyEnd, assigned: DEAD.assigned });
    const end = join(bodyEnd, ...catches.map((clause) => this.from(caught, clause.body)));
    const passing = [...this.exits];
    const closed = finallyBlock && this.from(interrupted(), finallyBlock);
    const isAbrupt = finallyBlock && !canCompleteNormally(finallyBlock);
    const after = (state: State): State => {
      if (!closed || state === DEAD) return state;
      if (isAbrupt) return DEAD;
      return { assigned: state.assigned | closed.assigned, unassigned: state.unassigned & closed.unassigned };
    };
    for (const exit of passing) exit.state = after(exit.state);
    this.state = after(end);
    this.exits = [...outerExits, ...this.exits];
    this.touched |= touched;
  }

  /** The states after it is true, and after it is false. */
  private condition(expression: Expression): [State, State] {
    const value = valueOf(expression);
    if (typeof value === 'boolean') return value ? [this.state, DEAD] : [DEAD, this.state];
    if (expression.kind === 'unary' && expression.operator === '!') {
      const [whenTrue, whenFalse] = this.condition(expression.operand);
      return [whenFalse, whenTrue];
    }
    const conditionFrom = (state: State, next: Expression): [State, State] => {
      this.state = state;
      return this.condition(next);
    };
    if (expression.kind === 'logical') {
      const [leftTrue, leftFalse] = this.condition(expression.left);
      const isAnd = expression.operator === '&&';
      const [rightTrue, rightFalse] = conditionFrom(isAnd ? leftTrue : leftFalse, expression.right);
      return isAnd ? [rightTrue, join(leftFalse, rightFalse)] : [join(leftTrue, rightTrue), rightFalse];
    }
    if (expression.kind === 'conditional') {
      const [chosen, other] = this.condition(expression.condition);
      const first = conditionFrom(chosen, expression.whenTrue);
      const second = conditionFrom(other, expression.whenFalse);
      return [join(first[0], second[0]), join(first[1], second[1])];
    }
    this.expression(expression);
    return [this.state, this.state];
  }

  private expression(expression: Expression): void {
    switch (expression.kind) {
      case 'logical':
      case 'conditional':
        this.state = join(...this.condition(expression));
        return;
      case 'assign':
      case 'update':
        if (expression.kind === 'update' || !followedIn(expression.target))
          this.expression(expression.target);
        this.expression(expression.value);
        return this.assign(expression.target);
      case 'yielding':
        this.statements(expression.statements);
        return this.arrive('yield', expression.label);
      case 'lambda': {
        const { state, exits } = this;
        this.exits = [];
        this.state = { assigned: state.assigned, unassigned: 0n };
        this.statements(expression.body.statements);
        this.state = state;
        this.exits = exits;
        return;
      }
      default:
        for (const child of childrenOf(expression)) this.expression(child as Expression);
        this.read(expression);
        if (expression.kind === 'new')
          for (const local of localsUsedBy(expression.constructorMethod.owner)) this.read(local);
    }
  }

  private read(expression: Expression): void {
    const variable = followedIn(expression);
    const bit = variable && this.bits.get(variable);
    if (!variable || !bit || this.state.assigned & bit) return;
    this.report(expression, `${variable.name} may not have been given a value yet.`);
    this.state = { ...this.state, assigned: this.state.assigned | bit };
  }

  private assign(target: Variable): void {
    const variable = followedIn(target);
    if (!variable) return;
    const bit = this.bits.get(variable);
    const isFirst = bit !== undefined && (this.state.unassigned & bit) !== 0n;
    if (!('owner' in variable) && !(isFirst && variable.isBlank)) variable.isReassigned = true;
    if (variable.isFinal && !isFirst)
      this.report(target, `${variable.name} is final, and may already have a value.`);
    this.markAssigned(variable);
  }

  private markAssigned(variable: Local | FieldSymbol): void {
    const bit = this.bits.get(variable) ?? 0n;
    // Where it counts as assigned already, this is unreachable or has been reported.
    this.touched |= bit & ~this.state.assigned;
    this.state = { assigned: this.state.assigned | bit, unassigned: this.state.unassigned & ~bit };
  }

  private report(node: Expression, message: string): void {
    const range = this.scope.compilation.origins.get(node);
    if (range) this.scope.error(range, message);
  }
}

/** A local, or a field of the object or class itself. */
function followedIn(expression: Expression): Local | FieldSymbol | undefined {
  if (expression.kind === 'local') return expression.variable;
  return expression.kind === 'field' && (!expression.target || expression.target.kind === 'this')
    ? expression.field
    : undefined;
}

/** Those of the code around an anonymous class must have their values when it is created. */
function localsUsedBy(symbol: ClassSymbol): Expression[] {
  if (symbol.name !== '') return [];
  const nodes = codeOf(symbol).flatMap(({ body }) => body?.statements.flatMap(descendantsOf) ?? []);
  return nodes.filter((node) => node.kind === 'local');
}
