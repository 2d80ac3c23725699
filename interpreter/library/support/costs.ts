// What a native's own loops count for against the step limit, at roughly the time of as many Java statements.
// Without this, an endless loop over a growing collection would take hours to reach the limit.
import type { Runtime } from '../../execution/native';

/** For a tight loop over this many elements. */
export function spendOnVisiting(runtime: Runtime, count: number): void {
  if (count >= 16) runtime.spend(count >> 4);
}

/** For shifting this many elements within an array. */
export function spendOnMoving(runtime: Runtime, count: number): void {
  if (count >= 256) runtime.spend(count >> 8);
}
