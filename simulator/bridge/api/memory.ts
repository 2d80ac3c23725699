// The part of osp.Memory that all tasks share: the MMU, the frames and the fault handler.
import type { NativeFunction } from '../../../interpreter/execution/native';
import { Frame } from '../../kernel/memory/frame';
import type { Page, PageTable } from '../../kernel/memory/page';
import type { Task } from '../../kernel/tasks/task';
import type { Thread } from '../../kernel/threads/thread';
import {
  action,
  creator,
  duty,
  field,
  HOOKS,
  native,
  needlessConstructor,
  query,
  type ApiClass,
} from '../api-declaration';
import { bridgeOf } from '../environment';
import { PAGE, PAGE_TABLE } from './pages';

const getFrame: NativeFunction = (runtime, _self, index: number) => {
  const { kernel, peers } = bridgeOf(runtime);
  const size = kernel.parameters.FramesOfPhysicalMemory;
  if (index >= 0 && index < size) return peers.toJava(kernel.memory.frames[index]);
  throw runtime.exception(
    'java.lang.ArrayIndexOutOfBoundsException',
    `Index ${index} out of bounds for length ${size}`,
  );
};

const MMU: ApiClass = {
  name: 'MMU',
  packageName: 'osp.Memory',
  jars: 'all',
  heritage: 'extends GlobalVariables',
  doc: "The memory management unit: the frame table, the address widths, and the running task's page table.",
  student: {
    packageName: 'Memory',
    constructorJars: 'Tasks Threads Devices FileSys Ports Resources',
    duties: [
      ...HOOKS,
      duty(
        'public static PageTableEntry do_refer(int memoryAddress, int referenceType, ThreadCB thread)',
        'refer',
        'Makes one memory reference: brings the page in if need be, marks its frame, and returns the page.',
      ),
    ],
  },
  members: [
    needlessConstructor('IflMMU()', 'all'),
    action(
      'static final PageTableEntry refer(int memoryAddress, int referenceType, ThreadCB thread)',
      'Devices FileSys',
      'Makes a memory reference, through do_refer.',
      ({ memory }, address: number, type: number, thread: Thread) => memory.refer(address, type, thread),
    ),
    query(
      'static final int getVirtualAddressBits()',
      'Tasks Memory Devices FileSys',
      'The bits in a virtual address: those of the page number and of the offset together.',
      ({ memory }) => memory.virtualAddressBits,
    ),
    query(
      'static final int getPageAddressBits()',
      'Tasks Threads Memory Devices FileSys',
      'The bits of an address that give the page number.',
      ({ parameters }) => parameters.PageAddressBits,
    ),
    query(
      'static final int getNumberOfPages()',
      'Memory Devices FileSys',
      'The pages in an address space.',
      ({ memory }) => memory.pageCount,
    ),
    query(
      'static final int getFrameTableSize()',
      'Memory Devices FileSys',
      'The frames of physical memory.',
      ({ parameters }) => parameters.FramesOfPhysicalMemory,
    ),
    native(
      'static final FrameTableEntry getFrame(int index)',
      'Memory Devices FileSys',
      'The frame with that number, or null until it is set.',
      getFrame,
    ),
    action(
      'static final void setFrame(int index, FrameTableEntry frame)',
      'Memory Devices FileSys',
      'Puts a frame into the frame table.',
      ({ memory }, index: number, frame: Frame) => memory.setFrame(index, frame),
    ),
    query(
      'static final PageTable getPTBR()',
      'Threads Memory Devices FileSys Ports Resources',
      "The running thread's page table, or null while the CPU is idle.",
      ({ cpu }) => cpu.pageTable,
    ),
    action(
      'static final void setPTBR(@Nullable PageTable table)',
      'Threads Devices FileSys',
      'Points the hardware at a page table, or at none.',
      ({ cpu }, table: PageTable | null) => void (cpu.pageTable = table),
    ),
  ],
};

const FRAME: ApiClass = {
  name: 'FrameTableEntry',
  packageName: 'osp.Memory',
  jars: 'Tasks Threads Memory Devices FileSys Resources',
  heritage: 'extends GlobalVariables',
  recordKind: 'Frame',
  doc: 'A frame of physical memory.',
  student: {
    packageName: 'Memory',
    constructorJars: 'Tasks Threads Devices FileSys Resources',
    duties: [duty('public FrameTableEntry(int frameID)', 'newFrame', 'Makes a free frame.')],
  },
  members: [
    creator(
      'IflFrameTableEntry(int frameID)',
      'all',
      'Makes a free frame.',
      (_, id: number) => new Frame(id),
    ),
    query(
      'final int getID()',
      'Threads Memory Devices FileSys',
      'Its place in the frame table.',
      (_, frame: Frame) => frame.id,
    ),
    query(
      'final PageTableEntry getPage()',
      'Memory Devices FileSys',
      'The page in it, or null if it is free.',
      (_, frame: Frame) => frame.page,
    ),
    action(
      'final void setPage(@Nullable PageTableEntry page)',
      'Memory Devices FileSys',
      'Says which page is in it.',
      ({ memory }, frame: Frame, page: Page | null) => memory.frameChanges.setPage(frame, page),
    ),
    query(
      'final boolean isDirty()',
      'Memory Devices FileSys',
      'Whether it differs from the copy in the swap file.',
      (_, frame: Frame) => frame.isDirty,
    ),
    action(
      'final void setDirty(boolean dirty)',
      'Memory Devices FileSys',
      'Sets the dirty bit.',
      ({ memory }, frame: Frame, dirty: boolean) => memory.frameChanges.setDirty(frame, dirty),
    ),
    query(
      'final boolean isReferenced()',
      'Memory Devices FileSys',
      'Whether it was used since the bit was last cleared.',
      (_, frame: Frame) => frame.isReferenced,
    ),
    action(
      'final void setReferenced(boolean referenced)',
      'Memory Devices FileSys',
      'Sets the reference bit.',
      ({ memory }, frame: Frame, referenced: boolean) => memory.frameChanges.setReferenced(frame, referenced),
    ),
    query(
      'final int getLockCount()',
      'Memory Devices FileSys',
      'How many unfinished I/O requests use it.',
      (_, frame: Frame) => frame.lockCount,
    ),
    action(
      'final void incrementLockCount()',
      'Memory Devices FileSys',
      'Counts one more lock.',
      ({ memory }, frame: Frame) => memory.frameChanges.addLock(frame),
    ),
    action(
      'final void decrementLockCount()',
      'Memory Devices FileSys',
      'Counts one lock less.',
      ({ memory }, frame: Frame) => memory.frameChanges.removeLock(frame),
    ),
    query(
      'final boolean isReserved()',
      'Memory Devices FileSys',
      'Whether a page fault has claimed it.',
      (_, frame: Frame) => frame.reservedBy !== null,
    ),
    query(
      'final TaskCB getReserved()',
      'Memory Devices FileSys',
      'The task whose page fault has claimed it, or null.',
      (_, frame: Frame) => frame.reservedBy,
    ),
    action(
      'final void setReserved(@Nullable TaskCB task)',
      'Memory Devices FileSys',
      'Claims it for a page fault of the task.',
      ({ memory }, frame: Frame, task: Task | null) => memory.frameChanges.reserve(frame, task),
    ),
    action(
      'final void setUnreserved(@Nullable TaskCB task)',
      'Memory Devices FileSys',
      "Gives up the task's claim. It is an error if the task has none.",
      ({ memory }, frame: Frame, task: Task | null) => memory.frameChanges.unreserve(frame, task),
    ),
  ],
};

const PAGE_FAULT_HANDLER: ApiClass = {
  name: 'PageFaultHandler',
  packageName: 'osp.Memory',
  jars: 'Tasks Threads Memory Devices FileSys Resources',
  heritage: 'extends GlobalVariables',
  doc: 'What runs when a page is not in memory.',
  student: {
    packageName: 'Memory',
    constructorJars: 'Tasks Threads Devices FileSys Resources',
    duties: [
      duty(
        'public static int do_handlePageFault(ThreadCB thread, int referenceType, PageTableEntry page)',
        'handlePageFault',
        'Finds a frame, saves what it held, and reads the page in. Returns SUCCESS, FAILURE or NotEnoughMemory.',
      ),
    ],
  },
  members: [
    needlessConstructor('IflPageFaultHandler()', 'all'),
    field(
      'protected PageTableEntry page',
      'Devices FileSys',
      'The page of the latest fault.',
      ({ cpu }) => cpu.vector.page,
    ),
    field(
      'protected ThreadCB thread',
      'Devices FileSys',
      'The thread of the latest fault.',
      ({ cpu }) => cpu.vector.thread,
    ),
    field(
      'protected int referenceType',
      'Devices FileSys',
      'The kind of reference of the latest fault.',
      ({ cpu }) => cpu.vector.referenceType,
    ),
    action(
      'static final int handlePageFault(ThreadCB thread, int referenceType, PageTableEntry page)',
      'Memory Devices FileSys',
      'Brings the page in, through do_handlePageFault, and blocks meanwhile.',
      ({ memory }, thread: Thread, type: number, page: Page) => memory.handlePageFault(thread, type, page),
    ),
    action(
      'final void handleInterrupt()',
      'Threads Memory Devices FileSys',
      'Handles the fault that the interrupt vector describes.',
      ({ memory }) => memory.handleInterrupt(),
    ),
  ],
};

export const MEMORY_API: readonly ApiClass[] = [MMU, FRAME, PAGE_FAULT_HANDLER, PAGE_TABLE, PAGE];
