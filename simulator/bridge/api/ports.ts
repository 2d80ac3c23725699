import type { Message, Port } from '../../kernel/ports/port';
import type { Task } from '../../kernel/tasks/task';
import { action, creator, duty, field, HOOKS, query, setter, type ApiClass } from '../api-declaration';

export const PORTS_API: readonly ApiClass[] = [
  {
    name: 'PortCB',
    packageName: 'osp.Ports',
    jars: 'Tasks Devices FileSys Ports',
    heritage: 'extends Event',
    recordKind: 'Port',
    doc: "A task's mailbox. It is also the event that its senders and receivers wait for.",
    student: {
      packageName: 'Ports',
      constructorJars: 'Tasks Devices FileSys',
      duties: [
        duty('public PortCB()', 'newPort', 'Makes a port that belongs to no task yet.'),
        ...HOOKS,
        duty(
          'public static PortCB do_create()',
          'create',
          'Makes a live port in the running task, or returns null if the task can take no more.',
        ),
        duty(
          'public void do_destroy()',
          'destroy',
          'Takes the port from its task, and wakes whoever waits on it.',
        ),
        duty(
          'public int do_send(Message msg)',
          'send',
          'Waits for room, and puts the message into the buffer. Returns SUCCESS or FAILURE.',
        ),
        duty(
          'public Message do_receive()',
          'receive',
          "Waits for a message and takes it. Returns null if the port is not the task's, or if the thread or the port dies.",
        ),
      ],
    },
    members: [
      creator('IflPortCB()', 'all', 'Gives the port its id.', ({ ports }) => ports.newPortRecord()),
      field(
        'static int MaxPortsPerTask',
        'Tasks Devices FileSys Ports',
        'The most ports that one task may have.',
        ({ parameters }) => parameters.MaxPortsPerTask,
      ),
      field(
        'static int PortBufferLength',
        'Devices FileSys Ports',
        'The bytes that a buffer holds.',
        ({ parameters }) => parameters.PortBufferLength,
      ),
      action(
        'static final void create()',
        'Tasks Devices FileSys',
        'Creates a port in the running task, through do_create.',
        ({ ports }) => ports.create(),
      ),
      action(
        'final void destroy()',
        'Tasks Devices FileSys',
        "Ends the port. Its task's do_removePort runs before this returns.",
        ({ ports }, port: Port) => ports.destroy(port),
      ),
      action(
        'final void send(@Nullable Message msg)',
        'Devices FileSys',
        'Sends a message, through do_send.',
        ({ ports }, port: Port, message: Message | null) => ports.send(port, message),
      ),
      action(
        'final Message receive()',
        'Devices FileSys',
        'Receives a message, through do_receive.',
        ({ ports }, port: Port) => ports.receive(port),
      ),
      query(
        'static final String print(@Nullable IflPortCB port)',
        'Devices FileSys',
        'The port as text.',
        (_, port: Port | null) => String(port),
      ),
      query(
        'final int getPortID()',
        'Devices FileSys Ports',
        "The port's number.",
        (_, port: Port) => port.id,
      ),
      query(
        'final int getStatus()',
        'Devices FileSys Ports',
        'PortLive or PortDestroyed.',
        (_, port: Port) => port.status,
      ),
      setter(
        'final void setStatus(int status)',
        'Devices FileSys Ports',
        'Sets the status.',
        (port: Port, status: number) => (port.status = status),
      ),
      query(
        'final TaskCB getTask()',
        'Devices FileSys Ports',
        'The task that owns it, or null once it is destroyed.',
        (_, port: Port) => port.task,
      ),
      setter(
        'final void setTask(@Nullable TaskCB task)',
        'Devices FileSys Ports',
        'Says which task owns it.',
        (port: Port, task: Task | null) => (port.task = task),
      ),
      query(
        'final boolean isEmpty()',
        'Devices FileSys Ports',
        'Whether its buffer holds no message.',
        (_, port: Port) => port.messages.length === 0,
      ),
      action(
        'final void appendMessage(Message msg)',
        'Devices FileSys Ports',
        'Puts a message at the end of its buffer. Making sure that it fits is up to you.',
        ({ ports }, port: Port, message: Message) => ports.append(port, message),
      ),
      action(
        'final Message removeMessage()',
        'Devices FileSys Ports',
        'Takes the oldest message from its buffer, or gives null.',
        ({ ports }, port: Port) => ports.takeMessage(port),
      ),
    ],
  },
  {
    name: 'Message',
    packageName: 'osp.Ports',
    jars: 'Tasks Devices FileSys Ports',
    heritage: 'extends GlobalVariables',
    recordKind: 'Message',
    doc: 'A message. It has a length, and no content.',
    student: {
      packageName: 'Ports',
      constructorJars: 'Tasks Devices FileSys',
      duties: [duty('public Message(int length)', 'newMessage', 'Makes a message.')],
    },
    members: [
      creator(
        'IflMessage()',
        'all',
        'Makes a message of no length, which is not what the kernel asked for.',
        ({ ports }) => ports.newMessageRecord(0),
      ),
      creator(
        'IflMessage(int length)',
        'all',
        'Makes a message of that many bytes.',
        ({ ports }, length: number) => ports.newMessageRecord(length),
      ),
      query(
        'int getID()',
        'Devices FileSys Ports',
        "The message's number.",
        (_, message: Message) => message.id,
      ),
      query(
        'int getLength()',
        'Devices FileSys Ports',
        'Its length in bytes.',
        (_, message: Message) => message.length,
      ),
    ],
  },
];
