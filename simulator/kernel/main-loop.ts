// Boots the kernel, and runs it from one alarm to the next until its time is up or a rule ends it.
import { RUN_RULES } from '../report/run-rules';
import type { Routine } from './core/activity';
import { Halt } from './core/findings';
import type { Kernel } from './kernel';
import { noteStall } from './threads/stall';

/** What makes things happen in a run: the random workload, or a scenario. */
export interface Driver {
  start(): void;
  /** In ticks. A scenario brings it forward when its script has ended. */
  readonly endTime: number;
}

export function* runKernel(kernel: Kernel, driver: Driver): Routine {
  if (yield* completes(kernel, simulate(kernel, driver))) return;
  kernel.scheduler.abandonRunnable();
  yield* kernel.findings.announce();
  if (kernel.findings.found.at(-1)?.severity !== 'error') return;
  kernel.scheduler.start('error hook', kernel.host.callHook('atError'));
  yield* completes(kernel, kernel.scheduler.drain());
}

function* completes(kernel: Kernel, routine: Routine): Routine<boolean> {
  try {
    yield* routine;
    return true;
  } catch (error) {
    if (!(error instanceof Halt)) kernel.findings.warn(RUN_RULES.simulatorFault, String(error));
    return false;
  }
}

function* simulate(kernel: Kernel, driver: Driver): Routine {
  const { clock, scheduler } = kernel;
  scheduler.start('boot', boot(kernel));
  yield* settle(kernel);
  driver.start();
  yield* settle(kernel);
  for (let alarm = clock.takeNext(driver.endTime); alarm; alarm = clock.takeNext(driver.endTime)) {
    kernel.advanceTo(alarm.time);
    alarm.ring();
    yield* settle(kernel);
  }
  kernel.advanceTo(driver.endTime);
  if ('seed' in kernel.origin) noteStall(kernel);
  yield* kernel.findings.announce();
}

/** Hardware first, as the `init` methods of the other packages ask about it. */
function* boot(kernel: Kernel): Routine {
  yield* kernel.devices.boot();
  yield* kernel.memory.boot();
  yield* kernel.files.boot();
  yield* kernel.resources.boot();
  yield* kernel.ports.module.init();
  yield* kernel.threads.boot();
  yield* kernel.tasks.module.init();
}

/** As in the course jar, `dispatch()` only asks: `do_dispatch` runs once, when all that an event set off is done. */
function* settle(kernel: Kernel): Routine {
  yield* kernel.scheduler.drain();
  while (kernel.threads.isDispatchDue) {
    kernel.scheduler.start('dispatcher', kernel.threads.runDispatcher());
    yield* kernel.scheduler.drain();
  }
}
