// The buffer of every live port, and who waits on it.
import type { Simulation } from '../../simulation-contract';
import type { PortsView } from '../package-views';
import { waitersOf } from '../wording';

export function portsView({ kernel }: Simulation): PortsView {
  const ports = kernel.tasks.known.flatMap((task) =>
    task.ports.map((port) => ({
      label: port.label,
      taskId: task.id,
      capacity: kernel.parameters.PortBufferLength,
      messages: port.messages.map((message) => ({ label: message.label, length: message.length })),
      waiters: waitersOf(port),
    })),
  );
  return { ports };
}
