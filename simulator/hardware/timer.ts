import type { Alarm, Clock } from './clock';

/** The one-shot hardware timer behind `HTimer`. */
export class Timer {
  private alarm: Alarm | undefined = undefined;

  constructor(
    private readonly clock: Clock,
    private readonly expire: () => void,
  ) {}

  /** Replaces any earlier setting. Zero or less turns the timer off. */
  set(ticks: number): void {
    if (this.alarm) this.clock.cancel(this.alarm);
    this.alarm = undefined;
    if (ticks <= 0) return;
    this.alarm = this.clock.after(ticks, () => {
      this.alarm = undefined;
      this.expire();
    });
  }

  /** Negative while the timer is off. */
  get ticksLeft(): number {
    return this.alarm ? this.alarm.time - this.clock.now : -1;
  }
}
