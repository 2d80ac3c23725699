// Runs activities one at a time. One runs until it ends or blocks, so kernel code needs no locks.
import type { Thread } from '../threads/thread';
import { Activity, BLOCK, PAUSE, type Routine } from './activity';

export class Scheduler {
  current: Activity | undefined = undefined;
  readonly unfinished = new Set<Activity>();
  private readonly runnable: Activity[] = [];
  private nextId = 0;

  /** The activity runs later in this tick, after those that are already due. */
  start(name: string, routine: Routine<unknown>, thread?: Thread): Activity {
    const activity = new Activity(this.nextId++, name, routine, thread);
    if (thread) thread.activity = activity;
    this.unfinished.add(activity);
    this.runnable.push(activity);
    return activity;
  }

  /** For kernel code, which always runs in one. */
  get running(): Activity {
    if (!this.current) throw new Error('No activity is running.');
    return this.current;
  }

  *block(): Routine {
    this.running.isBlocked = true;
    yield BLOCK;
  }

  wake(activity: Activity): void {
    if (!activity.isBlocked) return;
    activity.isBlocked = false;
    this.runnable.push(activity);
  }

  /** Runs until every activity has ended or is blocked. */
  *drain(): Routine {
    for (let activity = this.runnable.shift(); activity; activity = this.runnable.shift()) {
      this.current = activity;
      let step = activity.routine.next();
      while (!step.done && step.value !== BLOCK) {
        yield PAUSE;
        step = activity.routine.next();
      }
      if (step.done) this.finish(activity);
    }
    this.current = undefined;
  }

  /** After an error nothing more may run, but what was under way stays on show. */
  abandonRunnable(): void {
    this.runnable.length = 0;
  }

  private finish(activity: Activity): void {
    this.unfinished.delete(activity);
    if (activity.thread?.activity === activity) activity.thread.activity = undefined;
  }
}
