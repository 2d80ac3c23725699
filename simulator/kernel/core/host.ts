// What the kernel needs from whoever runs it. This is how it blames Java without knowing any.
import type { Finding } from '../../report/finding';
import type { KernelCall, Place, Routine } from './activity';
import type { Happening } from './happenings';
import type { KernelObject } from './kernel-object';

export type KernelMoment =
  | { readonly kind: 'call' | 'return'; readonly call: KernelCall }
  | { readonly kind: 'happening'; readonly happening: Happening }
  | { readonly kind: 'finding'; readonly finding: Finding };

/** What a student's fields hold. Good for choosing whom to blame, and never for a verdict. */
export interface Holdings {
  /** How often each object is held. */
  readonly counts: ReadonlyMap<KernelObject, number>;
  /** Those that stand more than once in one collection. */
  readonly repeated: ReadonlySet<KernelObject>;
  /** False if there was too much to look through. */
  readonly isComplete: boolean;
}

export interface Host {
  readonly position: number;
  /** Counts the moment, and says whether the run should pause at it. */
  reach(moment: KernelMoment): boolean;
  /** The student's innermost line: the one that is running, or else the one that has just returned. */
  here(): Place | undefined;
  /** Like `here`, but in the call that has taken the most steps: the one that loops, not one that it leads to. */
  busiest(): Place | undefined;
  /** Calls `atError` or `atWarning` in the student's packages. */
  callHook(hook: 'atError' | 'atWarning'): Routine;
  /** Asks the student's `iorbQueue` for its length. Undefined if the field is null. */
  queueLengthOf(device: KernelObject): Routine<number | undefined>;
  /** What the student's static fields hold, and the owner's Java fields if one is given. */
  holdingsOf(owner?: KernelObject): Holdings;
  /** How much the collection or array in one of the owner's Java fields holds. Undefined if it is neither. */
  sizeOfField(owner: KernelObject, name: string): number | undefined;
  /** The student's fields that a method such as `TaskCB.do_addThread` mentions, itself or through helpers. */
  fieldsUsedBy(method: string): ReadonlySet<string>;
}
