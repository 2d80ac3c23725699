// Says who waits for what when a run has come to a standstill. User programs can do that under correct
// modules, by receiving what nobody sends, so it is only a note.
import { RUN_RULES } from '../../report/run-rules';
import type { Kernel } from '../kernel';

/** The share of the run for which nothing has had the CPU. */
const STALLED_SHARE = 0.2;
const MOST_THREADS_NAMED = 8;

export function noteStall({ cpu, clock, devices, threads, findings }: Kernel): void {
  const idleTicks = clock.now - cpu.lastBusyTime;
  const isDiskBusy = devices.table.some((device) => device.inService);
  if (threads.live.length === 0 || idleTicks <= STALLED_SHARE * clock.now || isDiskBusy) return;
  const waits = threads.live
    .slice(0, MOST_THREADS_NAMED)
    .map(({ label, waits }) => `${label} waits for ${waits.at(-1) ?? 'the CPU'}`);
  if (threads.live.length > waits.length) waits.push(`and ${threads.live.length - waits.length} more`);
  findings.remark(
    RUN_RULES.stalled,
    `No thread has run since tick ${cpu.lastBusyTime}: ${waits.join(', ')}.`,
  );
}
