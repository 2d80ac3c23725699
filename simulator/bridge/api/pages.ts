// The part of osp.Memory that each task has for itself: its page table and its pages.
import type { Routine } from '../../kernel/core/activity';
import type { Iorb } from '../../kernel/devices/iorb';
import type { Frame } from '../../kernel/memory/frame';
import type { Page, PageTable } from '../../kernel/memory/page';
import type { Task } from '../../kernel/tasks/task';
import type { Thread } from '../../kernel/threads/thread';
import { action, creator, duty, native, query, type ApiClass } from '../api-declaration';
import { PAGES_FIELD } from '../java-fields';

export const PAGE_TABLE: ApiClass = {
  name: 'PageTable',
  packageName: 'osp.Memory',
  jars: 'Tasks Threads Memory Devices FileSys Resources',
  heritage: 'extends GlobalVariables',
  recordKind: 'PageTable',
  doc: "A task's pages.",
  student: {
    packageName: 'Memory',
    constructorJars: 'Tasks Threads Devices FileSys Resources',
    duties: [
      duty(
        'public PageTable(TaskCB ownerTask)',
        'newPageTable',
        'Fills the array pages with one entry for each page number.',
      ),
      duty(
        'public void do_deallocateMemory()',
        'deallocate',
        'Frees the frames of a dead task, and gives up its claims on others.',
      ),
    ],
  },
  members: [
    creator(
      'IflPageTable(TaskCB ownerTask)',
      'all',
      'Makes a page table for the task. It still has to be attached with setPageTable().',
      ({ memory, host }, task: Task) => memory.newTableRecord(task, host.here()),
      ({ memory }, task: Task): Routine<PageTable> => memory.module.newPageTable(task),
    ),
    native('PageTableEntry[] pages', 'Memory Devices FileSys', 'The pages, by number.', PAGES_FIELD),
    query(
      'final TaskCB getTask()',
      'Threads Memory Devices FileSys Ports Resources',
      'The task that it was made for.',
      (_, table: PageTable) => table.task,
    ),
    action(
      'final void deallocateMemory()',
      'Tasks Devices FileSys',
      "Frees the task's frames. The task must have no thread left, and the status TaskTerm.",
      ({ memory }, table: PageTable) => memory.deallocate(table),
    ),
  ],
};

export const PAGE: ApiClass = {
  name: 'PageTableEntry',
  packageName: 'osp.Memory',
  jars: 'Tasks Threads Memory Devices FileSys Resources',
  heritage: 'extends Event',
  recordKind: 'Page',
  doc: 'A page. It is also the event that threads wait for while it is being brought in.',
  student: {
    packageName: 'Memory',
    constructorJars: 'Tasks Threads Devices FileSys Resources',
    duties: [
      duty(
        'public PageTableEntry(PageTable ownerPageTable, int pageNumber)',
        'newPage',
        'Makes an invalid page.',
      ),
      duty(
        'public int do_lock(IORB iorb)',
        'lock',
        'Brings the page in if need be, and pins its frame for the request. Returns SUCCESS or FAILURE.',
      ),
      duty('public void do_unlock()', 'unlock', 'Takes one lock off its frame.'),
    ],
  },
  members: [
    creator(
      'IflPageTableEntry(IflPageTable ownerPageTable, int pageNumber)',
      'all',
      'Makes an invalid page.',
      ({ memory }, table: PageTable, pageNumber: number) => memory.newPageRecord(table, pageNumber),
    ),
    query(
      'final int getID()',
      'Memory Devices FileSys',
      'Its page number, which is also its block in the swap file.',
      (_, page: Page) => page.id,
    ),
    query(
      'final TaskCB getTask()',
      'Threads Memory Devices FileSys Ports',
      'The task whose page it is.',
      (_, page: Page) => page.table.task,
    ),
    query(
      'final boolean isValid()',
      'Memory Devices FileSys',
      'Whether it is in memory.',
      (_, page: Page) => page.isValid,
    ),
    query(
      'final boolean isIflValid()',
      'Memory Devices FileSys',
      "Whether it is in memory, in the kernel's view.",
      (_, page: Page) => page.isValid,
    ),
    action(
      'final void setValid(boolean valid)',
      'Memory Devices FileSys',
      'Sets the validity bit.',
      ({ memory }, page: Page, valid: boolean) => memory.pageChanges.setValid(page, valid),
    ),
    query(
      'final FrameTableEntry getFrame()',
      'Memory Devices FileSys',
      'Its frame, or null.',
      (_, page: Page) => page.frame,
    ),
    action(
      'final void setFrame(@Nullable FrameTableEntry frame)',
      'Memory Devices FileSys',
      'Says which frame it is in, and tells that frame too. Only an invalid page can be moved.',
      ({ memory }, page: Page, frame: Frame | null) => memory.pageChanges.setFrame(page, frame),
    ),
    query(
      'final boolean isReserved()',
      'Memory Devices FileSys',
      'Whether a page fault has claimed its frame.',
      (_, page: Page) => Boolean(page.frame?.reservedBy),
    ),
    query(
      'final ThreadCB getValidatingThread()',
      'Memory Devices FileSys',
      'The thread whose fault is bringing it in. Null if there is none, or it was killed.',
      (_, { validatingThread }: Page) => (validatingThread?.isAlive ? validatingThread : null),
    ),
    action(
      'final void setValidatingThread(@Nullable ThreadCB thread)',
      'Memory Devices FileSys',
      'Says whose fault is bringing it in.',
      ({ memory }, page: Page, thread: Thread | null) => memory.pageChanges.setValidatingThread(page, thread),
    ),
    action(
      'final int lock(IORB iorb)',
      'Devices FileSys',
      'Pins it in memory for the request, through do_lock. This may take a page fault.',
      ({ memory }, page: Page, iorb: Iorb) => memory.lock(page, iorb),
    ),
    action(
      'final void unlock()',
      'Devices FileSys',
      'Undoes one lock, through do_unlock.',
      ({ memory }, page: Page) => memory.unlock(page),
    ),
  ],
};
