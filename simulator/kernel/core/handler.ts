import { KernelObject, type KernelValue } from './kernel-object';

/** An instance of a class that keeps nothing of its own, such as an interrupt handler. */
export class Handler extends KernelObject {
  readonly kind = 'Handler';

  constructor(private readonly className: string) {
    super(0);
  }

  override get label(): string {
    return this.className;
  }

  toString(): string {
    return this.className;
  }

  properties(): Record<string, KernelValue> {
    return {};
  }
}
