// Simulated time. It stands still while kernel code runs, and jumps from one alarm to the next.

export interface Alarm {
  readonly time: number;
  readonly ring: () => void;
}

export class Clock {
  now = 0;
  /** Soonest last. Alarms for one tick ring in the order in which they were set. */
  private readonly alarms: Alarm[] = [];

  after(ticks: number, ring: () => void): Alarm {
    const alarm = { time: this.now + ticks, ring };
    let index = this.alarms.length;
    while (index > 0 && this.alarms[index - 1].time <= alarm.time) index--;
    this.alarms.splice(index, 0, alarm);
    return alarm;
  }

  /** Rings again and again, asking `interval` each time how long to wait. */
  repeat(interval: () => number, ring: () => void): void {
    this.after(Math.max(1, interval()), () => {
      this.repeat(interval, ring);
      ring();
    });
  }

  cancel(alarm: Alarm): void {
    const index = this.alarms.indexOf(alarm);
    if (index >= 0) this.alarms.splice(index, 1);
  }

  /** Takes the next alarm, unless it lies after `endTime`. */
  takeNext(endTime: number): Alarm | undefined {
    const next = this.alarms.at(-1);
    return next && next.time <= endTime ? this.alarms.pop() : undefined;
  }
}
