import type { Routine } from '../kernel/core/activity';
import { Random } from '../kernel/core/random';
import type { Kernel } from '../kernel/kernel';
import type { Thread } from '../kernel/threads/thread';
import type { SystemCalls } from './workload';

export class PortEvents implements SystemCalls {
  private readonly random: Random;

  constructor(private readonly kernel: Kernel) {
    this.random = new Random(kernel.seed, 'ports');
  }

  *next({ owner }: Thread): Routine {
    const { ports, parameters } = this.kernel;
    const call = this.random.weighted([
      [parameters.PortCreatePercentage, 'create'],
      [parameters.PortDestroyPercentage, 'destroy'],
      [parameters.PortSendPercentage, 'send'],
      [parameters.PortReceivePercentage, 'receive'],
    ] as const);
    // Anyone may send to a port, but only its owner receives from it or destroys it.
    const port = this.random.pick(call === 'send' ? ports.live : (owner?.ports ?? []));
    if (call === 'create') yield* ports.create();
    if (!port) return;
    if (call === 'receive') yield* ports.receive(port);
    if (call === 'destroy') yield* ports.destroy(port);
    if (call === 'send')
      yield* ports.send(port, yield* ports.newMessage(this.random.around(parameters.MeanMessageLength)));
  }
}
