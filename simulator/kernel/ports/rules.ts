// The duties of `PortCB`.
import type { Rule } from '../../report/finding';

export const PORT_RULES = {
  messageLength: {
    id: 'port-message-length',
    severity: 'error',
    duty: "Message's constructor passes the length on to its superclass.",
    hint: 'The superclass keeps the length, and getLength() reads it from there.',
  },
  createResult: {
    id: 'port-create-result',
    severity: 'error',
    duty: 'do_create returns a new port, or null exactly when the running task has MaxPortsPerTask already.',
    hint: 'The task can tell you how many ports it has, and addPort() tells you whether it took one more.',
  },
  createState: {
    id: 'port-create-state',
    severity: 'error',
    duty: 'A new port is PortLive, knows the running task, and is known to it.',
    hint: 'The link between a port and its task has two directions, and each takes a call of its own.',
  },
  destroyState: {
    id: 'port-destroy-state',
    severity: 'error',
    duty: 'A destroyed port is PortDestroyed, is taken from its task, has no task, and has nobody left waiting on it.',
    hint: 'Mind the order: you need the task in order to tell it.',
  },
  missedWakeUp: {
    id: 'port-missed-wake-up',
    severity: 'warning',
    duty: 'Threads that wait on a port are woken when a message arrives or room is made.',
    hint: 'Senders and receivers wait on the same event: the port itself. It does no harm to wake one that has to wait again.',
  },
  needlessWait: {
    id: 'port-needless-wait',
    severity: 'warning',
    duty: 'A thread waits on a port only while it lives, the port lives, and its message does not fit or there is none to take.',
    hint: 'After each wake-up, anything may have changed. And does your count of used bytes follow both sends and receives?',
  },
  append: {
    id: 'port-append',
    severity: 'error',
    duty: 'A message goes into the buffer once, and only if it fits and both its sender and the port are alive.',
    hint: 'Being woken does not mean that there is room: another sender may have been quicker. Look again each time.',
  },
  remove: {
    id: 'port-remove',
    severity: 'error',
    duty: "One message leaves the buffer for each receive, and only if there is one, the port is the receiver's task's, and both are alive.",
    hint: 'Being woken does not mean that there is a message: another receiver may have been quicker. Look again each time.',
  },
  sendResult: {
    id: 'port-send-result',
    severity: 'error',
    duty: 'do_send returns SUCCESS once the message is in the buffer, and FAILURE only if it is null or too long, or the sender or the port has died.',
    hint: 'A full buffer is a reason to wait, and not to fail. A message may fill the buffer exactly.',
  },
  receiveResult: {
    id: 'port-receive-result',
    severity: 'error',
    duty: "do_receive returns the message that it took, and null only if the port is another task's, or the receiver or the port has died.",
    hint: 'An empty buffer is a reason to wait, and not to fail.',
  },
  noSystemEvent: {
    id: 'port-no-system-event',
    severity: 'error',
    duty: 'A sender or receiver is suspended on a SystemEvent for as long as it is in the call.',
    hint: 'That is how a thread turns from running its program to running in the kernel.',
  },
  leftSuspended: {
    id: 'port-left-suspended',
    severity: 'error',
    duty: 'Every path out of do_send and do_receive notifies the SystemEvent, unless the thread is dead.',
    hint: 'Each suspend needs its notify. Follow the path that returned here.',
  },
} as const satisfies Record<string, Rule>;
