// The numbers by which a client names frames and variables. They expire at every move, and are never given
// out again, so a late request cannot get another's answer.
import { Refusal } from '../refusal';

export class References<Item> {
  private readonly items = new Map<number, Item>();
  private last = 0;

  add(item: Item): number {
    this.items.set(++this.last, item);
    return this.last;
  }

  find(reference: number | undefined): Item | undefined {
    return reference === undefined ? undefined : this.items.get(reference);
  }

  require(reference: number): Item {
    const item = this.find(reference);
    if (!item) throw new Refusal('That frame or variable has expired, as the run has moved on.');
    return item;
  }

  expire(): void {
    this.items.clear();
  }
}
