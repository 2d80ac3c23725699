// Each fault is a few edits of the example or another style, with the first finding that it must give and a piece of that line.
import { error, note, warning } from '../package-suite';

export const KILL_THREADS = 'for (ThreadCB thread : new ArrayList<>(threads)) thread.kill();';
const DESTROY_PORTS = 'for (PortCB port : new ArrayList<>(ports)) port.destroy();';
const CLOSE_FILES = 'for (OpenFile file : new ArrayList<>(files)) file.close();';
const FREE_MEMORY = 'getPageTable().deallocateMemory();';
const FIRST_THREAD = 'ThreadCB.create(task);';

export const FAULTS = [
  error('task-create-result', 'returns null', 'do_create', 'return null; //', [
    ['return task;', 'return null; //'],
  ]),
  error('task-create-result', 'returns another task', 'do_create', 'return new TaskCB()', [
    ['return task;', 'return new TaskCB();'],
  ]),
  error('task-create-page-table', 'makes a table but does not attach it', 'do_create', 'return task', [
    ['task.setPageTable(new PageTable(task));', 'new PageTable(task);'],
  ]),
  error('task-create-status', 'sets the wrong status', 'do_create', 'setStatus', [
    ['task.setStatus(TaskLive)', 'task.setStatus(TaskTerm)'],
  ]),
  error('task-create-time', 'sets no time', 'do_create', 'return task', [
    ['task.setCreationTime(HClock.get());', ''],
  ]),
  warning('task-create-time-wrong', 'reads the wall clock', 'do_create', 'setCreationTime', [
    ['HClock.get()', 'System.currentTimeMillis()'],
  ]),
  note('task-create-priority', 'sets no priority', 'do_create', 'return task', [
    ['task.setPriority(1);', ''],
  ]),
  error('task-create-swap-file', 'misnames the swap file', 'do_create', 'FileSys.create', [
    ['+ getID()', '+ "task" + getID()'],
  ]),
  error('task-create-swap-size', 'takes the bits for the size', 'do_create', 'FileSys.create', [
    ['1 << MMU', 'MMU'],
  ]),
  warning('task-create-swap-size', 'knows the size by heart', 'do_create', 'FileSys.create', [
    ['1 << MMU.getVirtualAddressBits()', '65536'],
  ]),
  error('task-create-swap-handle', 'opens another name', 'do_create', 'OpenFile.open', [
    ['OpenFile.open(task.swapPath()', 'OpenFile.open("" + task.getID()'],
  ]),
  error('task-create-swap-handle', 'does not store the handle', 'do_create', 'return task', [
    ['task.setSwapFile(swap);', ''],
  ]),
  error('task-create-first-thread', 'makes no thread', 'do_create', 'return task', [[FIRST_THREAD, '']]),
  error('task-create-first-thread', 'makes two threads', 'do_create', '// again', [
    [FIRST_THREAD, `${FIRST_THREAD}\n${FIRST_THREAD} // again`],
  ]),
  warning('task-create-swap-full', 'makes the thread before it knows', 'do_create', 'ThreadCB.create', [
    [FIRST_THREAD, ''],
    ['task.setPriority(1);', `task.setPriority(1);\n${FIRST_THREAD}`],
  ]),
  warning('task-create-swap-full', 'ignores the failed open', 'do_create', 'return task', [
    ['swap == null', 'false'],
  ]),
  warning('task-create-dispatch', 'gives up without a dispatch', 'do_create', 'return null', [
    ['ThreadCB.dispatch();', ''],
  ]),

  error('task-kill-thread', 'skips every other thread', 'do_kill', 'get(i).kill()', [
    [KILL_THREADS, 'for (int i = 0; i < threads.size(); i++)\nthreads.get(i).kill();'],
  ]),
  error('task-kill-thread', 'removes the wrong thread earlier', 'do_removeThread', 'threads.remove(0)', [
    ['threads.remove(thread) ?', 'threads.remove(0) != null ?'],
  ]),
  error('task-kill-port', 'destroys one port', 'do_kill', 'destroy()', [
    [DESTROY_PORTS, 'if (!ports.isEmpty()) ports.get(0).destroy();'],
  ]),
  error('task-kill-port', 'forgets its ports', 'do_kill', '}', [[DESTROY_PORTS, '']]),
  error('task-kill-open-file', 'stores no file', 'do_addFile', '}', [['files.add(file);', '']]),
  error('task-kill-open-file', 'closes only the swap file', 'do_kill', 'getSwapFile().close()', [
    [CLOSE_FILES, 'getSwapFile().close();'],
  ]),
  error('task-kill-close-again', 'spins on a deferred close', 'do_kill', 'files.get(0).close()', [
    [CLOSE_FILES, 'while (!files.isEmpty()) files.get(0).close();'],
  ]),
  error('task-kill-close-again', 'closes the swap file once more', 'do_kill', 'getSwapFile().close()', [
    [CLOSE_FILES, `${CLOSE_FILES}\ngetSwapFile().close();`],
  ]),
  error('task-kill-close-again', 'stores each file twice', 'do_addFile', '}', [
    ['files.add(file);', 'files.add(file); files.add(file);'],
  ]),
  error('task-kill-status', 'comes back to life', 'do_kill', 'setStatus(TaskLive); //', [
    [FREE_MEMORY, `${FREE_MEMORY}\nsetStatus(TaskLive); //`],
  ]),
  error('task-kill-memory', 'keeps its memory', 'do_kill', '}', [[FREE_MEMORY, '']]),
  error('task-kill-memory-early', 'sets the status last', 'do_kill', 'deallocateMemory', [
    ['setStatus(TaskTerm);', ''],
    [CLOSE_FILES, `setStatus(TaskTerm); ${CLOSE_FILES}`],
  ]),
  error('task-kill-memory-early', 'frees memory first', 'do_kill', 'deallocateMemory', [
    [FREE_MEMORY, ''],
    [KILL_THREADS, `${FREE_MEMORY}\n${KILL_THREADS}`],
  ]),
  error(
    'task-kill-memory-early',
    'counts a thread but does not store it',
    'do_addThread',
    'return SUCCESS',
    [['if (!swap(threads, null, thread)) return FAILURE;', '']],
    { style: 'arrays' },
  ),
  error('task-kill-swap-file', 'deletes another name', 'do_kill', 'FileSys.delete', [
    ['FileSys.delete(swapPath())', 'FileSys.delete("" + getID())'],
  ]),
  error(
    'task-touches-other-task',
    'keeps the page table in a static field',
    'do_kill',
    'table.deallocateMemory',
    [
      ['public TaskCB()', 'static PageTable table;\npublic TaskCB()'],
      ['setPageTable(new', 'setPageTable(table = new'],
      [FREE_MEMORY, 'table.deallocateMemory();'],
    ],
  ),
  error('task-bypassed-wrapper', 'calls do_removeThread for kill', 'do_kill', 'do_removeThread(thread)', [
    ['thread.kill();', 'do_removeThread(thread);'],
  ]),
  error('task-bypassed-wrapper', 'calls do_removeFile before close', 'do_kill', 'do_removeFile(file)', [
    ['file.close();', '{\ndo_removeFile(file);\nfile.close(); }'],
  ]),
  error('collection-changed-while-walking', 'walks the live list', 'do_kill', 'thread : threads', [
    ['new ArrayList<>(threads)', 'threads'],
  ]),

  error('task-count', 'counts the wrong list', 'do_getPortCount', 'threads.size()', [
    ['return ports.size();', 'return threads.size();'],
  ]),
  error(
    'task-count',
    'counts the wrong one of its own lists',
    'do_getThreadCount',
    'ports.size',
    [['return threads.size;', 'return ports.size;']],
    { style: 'own-linked-list' },
  ),
  error('task-count', 'forgets to count up', 'do_addThread', 'return SUCCESS', [['threadCount++;', '']], {
    style: 'arrays',
  }),
  error('task-count', 'forgets to count down', 'do_removePort', 'return SUCCESS', [['portCount--;', '']], {
    style: 'arrays',
  }),
  error('task-count', 'miscounts a list that is in order', 'do_getThreadCount', 'Math.min', [
    ['return threads.size();', 'return Math.min(threads.size(), 3);'],
  ]),
  error('task-count', 'stores the first thread once more', 'do_create', 'return task', [
    [FIRST_THREAD, 'task.threads.add(ThreadCB.create(task));'],
  ]),
  error('task-kill-close-again', 'stores the swap file once more', 'do_create', FIRST_THREAD, [
    [FIRST_THREAD, `task.do_addFile(swap);\n${FIRST_THREAD}`],
  ]),
  error('task-kill-open-file', 'makes its table after the swap file is open', 'do_create', FIRST_THREAD, [
    [FIRST_THREAD, `task.files = new ArrayList<>();\n${FIRST_THREAD}`],
  ]),
  error('task-shared-inventory', 'keeps all ports in one list', 'do_getPortCount', 'ports.size()', [
    ['private List<PortCB>', 'private static List<PortCB>'],
  ]),
  error('task-shared-inventory', 'keeps all threads in one list', 'do_getThreadCount', 'threads.size()', [
    ['private List<ThreadCB>', 'private static List<ThreadCB>'],
  ]),
  error('task-add-refused', 'stops one short', 'do_addThread', 'return FAILURE', [
    ['threads.size() >=', 'threads.size() + 1 >='],
  ]),
  warning('task-add-over-limit', 'knows the limit by heart', 'do_addPort', 'return SUCCESS', [
    ['PortCB.MaxPortsPerTask', '2'],
  ]),
  warning('task-add-over-limit', 'takes one too many', 'do_addPort', 'return SUCCESS', [
    ['ports.size() >= PortCB', 'ports.size() > PortCB'],
  ]),
  warning('task-add-over-limit', 'counts ports for threads', 'do_addThread', 'return SUCCESS', [
    ['threads.size() >= ThreadCB', 'ports.size() >= ThreadCB'],
  ]),
  error('task-remove-refused', 'clears its files while a close is deferred', 'do_kill', '}', [
    [CLOSE_FILES, `${CLOSE_FILES} files.clear();`],
  ]),
  error('task-remove-refused', 'takes a thread out before killing it', 'do_kill', 'remove(0).kill()', [
    [KILL_THREADS, 'while (!threads.isEmpty()) threads.remove(0).kill();'],
  ]),
  warning('task-remove-foreign', 'always succeeds', 'do_removeFile', 'SUCCESS : SUCCESS', [
    ['files.remove(file) ? SUCCESS : FAILURE', 'files.remove(file) ? SUCCESS : SUCCESS'],
  ]),
];
