import type { OpenFile } from '../../kernel/files/open-file';
import type { PageTable } from '../../kernel/memory/page';
import type { Port } from '../../kernel/ports/port';
import type { Task } from '../../kernel/tasks/task';
import type { Thread } from '../../kernel/threads/thread';
import { action, creator, duty, field, HOOKS, query, setter, type ApiClass } from '../api-declaration';

export const TASKS_API: readonly ApiClass[] = [
  {
    name: 'TaskCB',
    packageName: 'osp.Tasks',
    jars: 'all',
    heritage: 'extends GlobalVariables',
    recordKind: 'Task',
    doc: 'A task: the owner of an address space, and of the threads, ports and open files that share it.',
    student: {
      packageName: 'Tasks',
      constructorJars: 'Threads Memory Devices FileSys Ports Resources',
      duties: [
        duty('public TaskCB()', 'newTask', 'Makes an empty task. Only do_create should call it.'),
        ...HOOKS,
        duty(
          'public static TaskCB do_create()',
          'create',
          'Makes a live task with a page table, a swap file and a first thread. Returns null if the swap device is full.',
        ),
        duty(
          'public void do_kill()',
          'kill',
          'Ends the task: its threads, ports, memory, open files and swap file.',
        ),
        duty('public int do_getThreadCount()', 'getThreadCount', 'Tells how many threads the task has.'),
        duty(
          'public int do_addThread(ThreadCB thread)',
          'addThread',
          'Records a new thread. Returns SUCCESS, or FAILURE at MaxThreadsPerTask.',
        ),
        duty(
          'public int do_removeThread(ThreadCB thread)',
          'removeThread',
          "Forgets a killed thread. Returns SUCCESS, or FAILURE if it is not the task's.",
        ),
        duty('public int do_getPortCount()', 'getPortCount', 'Tells how many ports the task has.'),
        duty(
          'public int do_addPort(PortCB port)',
          'addPort',
          'Records a new port. Returns SUCCESS, or FAILURE at MaxPortsPerTask.',
        ),
        duty(
          'public int do_removePort(PortCB port)',
          'removePort',
          "Forgets a destroyed port. Returns SUCCESS, or FAILURE if it is not the task's.",
        ),
        duty(
          'public void do_addFile(OpenFile file)',
          'addFile',
          'Records a newly opened file. The swap file arrives while do_create is still running.',
        ),
        duty(
          'public int do_removeFile(OpenFile file)',
          'removeFile',
          "Forgets a closed file, perhaps long after do_kill. Returns SUCCESS, or FAILURE if it is not the task's.",
        ),
      ],
    },
    members: [
      creator('IflTaskCB()', 'all', 'Gives the task its id.', ({ tasks }) => tasks.newRecord()),
      field(
        'static int MaxTasks',
        'Tasks Threads Memory Devices FileSys',
        'The most tasks that can live at once.',
        ({ parameters }) => parameters.MaxTasks,
      ),
      action(
        'static final TaskCB create()',
        'Devices FileSys',
        'Creates a task, through do_create.',
        ({ tasks }) => tasks.create(),
      ),
      action(
        'final void kill()',
        'Tasks Threads Devices FileSys',
        'Ends the task, through do_kill. It does nothing if that is already under way.',
        ({ tasks }, task: Task) => tasks.kill(task),
      ),
      query(
        'final int getID()',
        'all',
        "The task's number, from 1. Task 0 owns the daemons.",
        (_, task: Task) => task.id,
      ),
      query(
        'final int getStatus()',
        'Threads Memory Devices FileSys Ports Resources',
        'TaskLive or TaskTerm.',
        (_, task: Task) => task.status,
      ),
      setter(
        'final void setStatus(int status)',
        'Tasks Devices FileSys',
        'Sets the status to TaskLive or TaskTerm.',
        (task: Task, status: number) => (task.status = status),
      ),
      query(
        'final int getPriority()',
        'Tasks Threads Memory Devices FileSys',
        'The priority, which only a scheduler gives meaning to.',
        (_, task: Task) => task.priority,
      ),
      setter(
        'final void setPriority(int priority)',
        'Tasks Threads Devices FileSys',
        'Sets the priority. Any integer will do.',
        (task: Task, priority: number) => (task.priority = priority),
      ),
      query(
        'final double getCreationTime()',
        'Tasks Threads Memory Devices FileSys',
        'The tick of its creation, or -1 until that is set.',
        (_, task: Task) => task.creationTime,
      ),
      setter(
        'final void setCreationTime(double time)',
        'Tasks Devices FileSys',
        'Records the tick of its creation.',
        (task: Task, time: number) => (task.creationTime = time),
      ),
      query(
        'final double getTimeOnCPU()',
        'Tasks Threads Memory Devices FileSys',
        'The ticks for which its threads have run.',
        (_, task: Task) => task.timeOnCpu,
      ),
      query(
        'final PageTable getPageTable()',
        'Tasks Threads Memory Devices FileSys Ports',
        'Its page table, or null until one is set.',
        (_, task: Task) => task.pageTable,
      ),
      setter(
        'final void setPageTable(@Nullable PageTable table)',
        'Tasks Memory Devices FileSys',
        'Attaches its page table.',
        (task: Task, table: PageTable | null) => (task.pageTable = table),
      ),
      query(
        'final OpenFile getSwapFile()',
        'Tasks Memory Devices FileSys',
        'The handle that its pages are swapped through.',
        (_, task: Task) => task.swapFile,
      ),
      setter(
        'final void setSwapFile(@Nullable OpenFile file)',
        'Tasks Devices FileSys',
        'Stores the handle of its swap file.',
        (task: Task, file: OpenFile | null) => (task.swapFile = file),
      ),
      query(
        'final ThreadCB getCurrentThread()',
        'all',
        'Its thread that has the CPU, or null.',
        (_, task: Task) => task.currentThread,
      ),
      setter(
        'final void setCurrentThread(@Nullable ThreadCB thread)',
        'Tasks Threads Devices FileSys',
        'Says which of its threads has the CPU, or that none has.',
        (task: Task, thread: Thread | null) => (task.currentThread = thread),
      ),
      action(
        'final int getThreadCount()',
        'Tasks Threads Memory Devices FileSys',
        'How many threads it has, through do_getThreadCount.',
        ({ tasks }, task: Task) => tasks.getThreadCount(task),
        (_, task: Task) => task.threads.length,
      ),
      action(
        'final int addThread(ThreadCB thread)',
        'Threads Devices FileSys',
        'Gives it a thread, through do_addThread. Returns SUCCESS or FAILURE.',
        ({ tasks }, task: Task, thread: Thread) => tasks.addThread(task, thread),
      ),
      action(
        'final int removeThread(ThreadCB thread)',
        'Threads Devices FileSys',
        'Takes a thread from it, through do_removeThread. Returns SUCCESS or FAILURE.',
        ({ tasks }, task: Task, thread: Thread) => tasks.removeThread(task, thread),
      ),
      action(
        'final int getPortCount()',
        'Tasks Devices FileSys Ports',
        'How many ports it has, through do_getPortCount.',
        ({ tasks }, task: Task) => tasks.getPortCount(task),
        (_, task: Task) => task.ports.length,
      ),
      action(
        'final int addPort(PortCB port)',
        'Devices FileSys Ports',
        'Gives it a port, through do_addPort. Returns SUCCESS or FAILURE.',
        ({ tasks }, task: Task, port: Port) => tasks.addPort(task, port),
      ),
      action(
        'final int removePort(PortCB port)',
        'Devices FileSys Ports',
        'Takes a port from it, through do_removePort. Returns SUCCESS or FAILURE.',
        ({ tasks }, task: Task, port: Port) => tasks.removePort(task, port),
      ),
      action(
        'final void addFile(OpenFile file)',
        'Devices FileSys',
        'Gives it an open file, through do_addFile.',
        ({ tasks }, task: Task, file: OpenFile) => tasks.addFile(task, file),
      ),
      action(
        'final void removeFile(OpenFile file)',
        'Devices FileSys',
        'Takes an open file from it, through do_removeFile.',
        ({ tasks }, task: Task, file: OpenFile) => tasks.removeFile(task, file),
      ),
    ],
  },
];
