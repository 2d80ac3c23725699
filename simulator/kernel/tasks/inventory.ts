// The wrappers of a task's three tables, which differ only in their names and limits.
import { counted } from '../../formats/figures';
import type { KernelCall, Place, Routine } from '../core/activity';
import { resultName } from '../core/constant-names';
import { FAILURE, SUCCESS } from '../core/constants';
import type { KernelObject } from '../core/kernel-object';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import { TASK_RULES } from './rules';
import type { Suspects } from './suspects';
import type { Task } from './task';

type Item = KernelObject & { addedAt: number | undefined };

interface InventoryKind<Entry extends Item> {
  /** As in the methods' names. */
  readonly name: 'Thread' | 'Port' | 'File';
  readonly books: (task: Task) => Entry[];
  /** Files have no limit and no count. */
  readonly limit?: { readonly name: string; readonly value: number };
  readonly count?: (task: Task) => Routine<number>;
  readonly add: (task: Task, entry: Entry) => Routine<number | void>;
  readonly remove: (task: Task, entry: Entry) => Routine<number>;
}

/** An add or a removal that the count is checked after. */
interface Change {
  readonly entry: Item;
  readonly method: string;
  readonly opposite: string;
  readonly place: Place | undefined;
}

export class Inventory<Entry extends Item> {
  /** The task whose table is being changed. Its count may be anything meanwhile. */
  private changing: Task | undefined = undefined;
  private readonly noun: string;

  constructor(
    private readonly kernel: Kernel,
    private readonly suspects: Suspects,
    private readonly kind: InventoryKind<Entry>,
  ) {
    this.noun = kind.name.toLowerCase();
  }

  *add(task: Task, entry: Entry): Routine<number> {
    const { kernel, kind } = this;
    const call = yield* kernel.enter(`TaskCB.add${kind.name}`, task, entry);
    const books = kind.books(task);
    this.suspects.beforeChange(task);
    const result = (yield* this.change(task, kind.add(task, entry))) ?? SUCCESS;
    this.checkAddResult(task, entry, result);
    if (result === SUCCESS) {
      books.push(entry);
      entry.addedAt = call.position;
      if (call.guest) this.suspects.afterAdd(task, entry);
    }
    yield* this.confirmCount(task, call, 'add', entry);
    yield* kernel.leave(call, kind.limit && result);
    return result;
  }

  *remove(task: Task, entry: Entry): Routine<number> {
    const { kernel, kind } = this;
    const call = yield* kernel.enter(`TaskCB.remove${kind.name}`, task, entry);
    const before = this.suspects.beforeChange(task);
    const result = yield* this.change(task, kind.remove(task, entry));
    const belonged = removeFrom(kind.books(task), entry);
    const returns = `do_remove${kind.name}() returns ${resultName(result)} for ${entry.label}`;
    if (belonged && result !== SUCCESS) {
      kernel.tasks.checks.teardown?.checkBypass(kind.name, entry);
      const message = `${returns}, which belongs to ${task.label}. Expected SUCCESS.`;
      this.suspects.fail(entry, TASK_RULES.removeRefused, message);
    } else if (!belonged && result !== FAILURE) {
      kernel.findings.fail(
        TASK_RULES.removeForeign,
        `${returns}, which ${task.label} does not have. Expected FAILURE.`,
      );
    }
    if (before && belonged) this.suspects.afterRemove(task, entry, before);
    yield* this.confirmCount(task, call, 'remove', entry);
    return yield* kernel.leave(call, result);
  }

  *count(task: Task, after?: Change): Routine<number> {
    const { kernel, kind } = this;
    const call = yield* kernel.enter(`TaskCB.get${kind.name}Count`, task);
    const count = kind.count ? yield* kind.count(task) : kind.books(task).length;
    if (count !== kind.books(task).length && this.changing !== task) this.failCount(task, count, after);
    return yield* kernel.leave(call, count);
  }

  private *change<Result>(task: Task, routine: Routine<Result>): Routine<Result> {
    const outer = this.changing;
    this.changing = task;
    const result = yield* routine;
    this.changing = outer;
    return result;
  }

  private checkAddResult(task: Task, entry: Entry, result: number): void {
    const { name, limit, books } = this.kind;
    const isFull = limit !== undefined && books(task).length >= limit.value;
    if (result === (isFull ? FAILURE : SUCCESS)) return;
    this.kernel.findings.fail(
      isFull ? TASK_RULES.addOverLimit : TASK_RULES.addRefused,
      `do_add${name}() returns ${resultName(result)} for ${entry.label} when ${task.label} has ` +
        `${counted(books(task).length, this.noun)} and ${limit?.name} is ${limit?.value}. Expected ${isFull ? 'FAILURE' : 'SUCCESS'}.`,
    );
  }

  /** Asks at once, so that a wrong count is pinned on the call that made it wrong. */
  private *confirmCount(task: Task, call: KernelCall, verb: 'add' | 'remove', entry: Entry): Routine {
    if (!this.kind.count || !call.guest) return;
    const [method, opposite] = [verb, verb === 'add' ? 'remove' : 'add'].map(
      (word) => `do_${word}${this.kind.name}`,
    );
    yield* this.count(task, { entry, method, opposite, place: this.kernel.host.here() });
  }

  private failCount(task: Task, count: number, after: Change | undefined): never {
    const { host, findings } = this.kernel;
    const expected = this.kind.books(task).length;
    const counter = `do_get${this.kind.name}Count`;
    const message = `${counter}() returns ${count}, but ${task.label} has ${counted(expected, this.noun)}.`;
    if (this.countsOtherTasks(task, count))
      findings.fail(TASK_RULES.sharedInventory, `${message} It counts ${this.noun}s of other tasks.`);
    const fields = [...host.fieldsUsedBy(`TaskCB.${counter}`)];
    // The one collection that it reads is in order, so it miscounts.
    if (fields.length === 1 && host.sizeOfField(task, fields[0]) === expected)
      findings.fail(TASK_RULES.count, message);
    const here = after?.place ?? host.here();
    const slipped = [...this.kind.books(task), ...(after ? [after.entry] : [])].find((entry) =>
      this.suspects.slippedBefore(entry, here),
    );
    if (slipped) this.suspects.fail(slipped, TASK_RULES.count, message);
    if (!after) return findings.fail(TASK_RULES.count, message);
    // The count was right before this change. It is still the count's own fault if it reads what no change touches.
    const touches = (method: string): boolean =>
      fields.some((name) => host.fieldsUsedBy(`TaskCB.${method}`).has(name));
    if (!touches(after.method) && !touches(after.opposite)) findings.fail(TASK_RULES.count, message);
    return findings.fail(TASK_RULES.count, `After ${after.method}(), ${message}`, {
      place: after.place,
      related: [['the count is returned here', host.here()]],
    });
  }

  /** Whether the count is what one collection for all tasks would give. */
  private countsOtherTasks(task: Task, count: number): boolean {
    const { counts } = this.kernel.host.holdingsOf(task);
    const held = this.kernel.tasks.known.flatMap(this.kind.books).filter((entry) => counts.has(entry));
    return count === held.length && held.some((entry) => !this.kind.books(task).includes(entry));
  }
}
