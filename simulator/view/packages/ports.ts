// The buffer of every live port, and who waits on it.
import type { Simulation } from '../../simulation-contract';
import type { PortsView } from '../package-views';

export function portsView({ kernel }: Simulation): PortsView {
  const ports = kernel.tasks.known.flatMap((task) =>
    task.ports.map(({ label, messages, waiters }) => ({
      label,
      taskId: task.id,
      capacity: kernel.parameters.PortBufferLength,
      messages: messages.map((message) => ({ label: message.label, length: message.length })),
      waiters: waiters.filter((thread) => thread.isAlive).map((thread) => thread.label),
    })),
  );
  return { ports };
}
