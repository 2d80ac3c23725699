/** A seeded stream of numbers (mulberry32). Streams with different names do not disturb each other. */
export class Random {
  private state: number;

  constructor(seed: number, stream: string) {
    this.state = seed | 0;
    for (const letter of stream) this.state = Math.imul(this.state ^ letter.charCodeAt(0), 0x01000193) + 1;
  }

  /** At least 0, and less than 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** A positive whole number with about the given mean. */
  around(mean: number): number {
    return this.between(1, Math.max(1, Math.round(2 * mean) - 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length)];
  }

  /** Undefined if every weight is 0. */
  weighted<Choice>(choices: readonly (readonly [weight: number, choice: Choice])[]): Choice | undefined {
    let total = 0;
    for (const entry of choices) total += entry[0];
    let remaining = this.fraction() * total;
    for (const entry of choices) if ((remaining -= entry[0]) < 0) return entry[1];
    return undefined;
  }
}
