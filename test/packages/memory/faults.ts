// Faults planted in the LRU example.
import { error, note, warning } from '../package-suite';
import { daemon, UNRESERVE } from './styles';

const REFER = 'do_refer';
const HANDLER = 'do_handlePageFault';
const DEALLOCATE = 'do_deallocateMemory';
const HANDLER_RETURN = 'return finish(page, succeeded';
const AFTER_WAIT = 'if (thread.getStatus() == ThreadKill || !page.isValid()) return page;';
const KILLED_IN_SWAP_OUT = 'if (thread.getStatus() == ThreadKill) return false;';
const WRITE = 'victim.getTask().getSwapFile().write(victim.getID(), victim, thread);';

// prettier-ignore
export const FAULTS = [
  error('memory-frame-table', 'a frame is left out', 'init', '}', [['setFrame(id,', 'if (id > 0) setFrame(id,']]),
  error('memory-frame-table', 'every frame has number 0', 'init', 'setFrame(', [['new FrameTableEntry(id)', 'new FrameTableEntry(0)']]),
  error('memory-page-table', 'the table has a page for each bit', 'PageTable', 'pages = new', [['1 << MMU', 'MMU']]),
  error('memory-page-table', 'pages are numbered from 1', 'PageTable', 'pages = new', [['(this, number)', '(this, number + 1)']]),
  error('memory-page-table', 'a local variable hides pages', 'PageTable', 'super(', [['pages = new', 'PageTableEntry[] pages = new']]),

  error('memory-refer-page', 'the offset is taken for the page', REFER, 'CPU.interrupt', [['>> offsetBits', '% getNumberOfPages()']]),
  warning('memory-refer-page', 'the offset width is a constant', REFER, 'CPU.interrupt', [['>> offsetBits', '>> 10 & 63']]),
  error('memory-refer-page', 'a killed thread gets null', REFER, 'return null', [['!page.isValid()) return page;', '!page.isValid()) return null;']]),
  error('memory-refer-fault', 'no interrupt is raised', REFER, 'return page', [['CPU.interrupt(PageFault);', '']]),
  error('memory-refer-fault', 'the second thread does not wait', REFER, 'return page', [['thread.suspend(page);', '']]),
  error('memory-refer-fault', 'do_lock goes round the wrapper', 'do_lock', 'do_handlePageFault', [['Handler.handlePageFault', 'Handler.do_handlePageFault']]),
  error('memory-refer-bits', 'the reference bit is not set', REFER, 'return page', [['frame.setReferenced(true);', '']]),
  error('memory-refer-bits', 'a write leaves the frame clean', REFER, 'return page', [['if (referenceType == MemoryWrite) frame.setDirty(true);', '']]),
  error('memory-refer-bits', 'every swap-in dirties', HANDLER, 'setDirty(true)', [['page.setValid(true);', 'page.setValid(true); frame.setDirty(true);']]),
  error('memory-refer-killed', 'a killed thread sets bits', REFER, 'setReferenced', [[AFTER_WAIT, 'if (page.getFrame() == null) return page;']]),
  error('memory-interrupt-vector', 'the vector has no thread', REFER, 'CPU.interrupt', [['InterruptVector.setThread(thread);', '']]),
  warning('memory-reference-type', 'the vector has no type', REFER, 'CPU.interrupt', [['.setReferenceType', '.setInterruptType']]),
  warning('memory-fault-route', 'do_refer calls the handler', REFER, 'handlePageFault', [['CPU.interrupt(PageFault)', 'PageFaultHandler.handlePageFault(thread, referenceType, page)']]),
  error('memory-duplicate-fault', 'the second thread faults too', REFER, 'CPU.interrupt', [['page.getValidatingThread() == null', 'true']]),
  error('memory-wait', 'the wrong thread waits', 'do_lock', 'suspend', [['thread.suspend(this)', 'getValidatingThread().suspend(this)']]),
  error('memory-wait', 'a swap-in waits for itself', 'do_lock', 'suspend', [[' && getValidatingThread() != thread', '']]),

  error('memory-fault-suspend', 'the thread is not suspended', HANDLER, '.read(', [['thread.suspend(fault);', '']]),
  error('memory-fault-validating', 'no validating thread is set', HANDLER, '.read(', [['page.setValidatingThread(thread);', '']]),
  warning('memory-fault-validating-left', 'the validating thread stays', HANDLER, HANDLER_RETURN, [['page.setValidatingThread(null);', '']]),
  error('memory-fault-result', 'a kill goes unreported', HANDLER, 'return finish', [['succeeded ? SUCCESS : FAILURE', 'SUCCESS']]),
  warning('memory-fault-result', 'no frame is a plain failure', HANDLER, 'frame == null', [['NotEnoughMemory', 'FAILURE']]),
  warning('memory-fault-result', 'a valid page is a success', HANDLER, 'page.isValid()', [['finish(page, FAILURE)', 'finish(page, SUCCESS)']]),
  warning('memory-fault-killed', 'a dead thread swaps in', HANDLER, '.read(', [[KILLED_IN_SWAP_OUT, 'if (frame.isDirty()) return false;']]),
  error('memory-fault-resume', 'the thread is never resumed', HANDLER, HANDLER_RETURN, [['fault.notifyThreads();', '']]),
  error('memory-fault-notify', 'waiters are never woken', HANDLER, HANDLER_RETURN, [['page.notifyThreads();', '']]),
  warning('memory-fault-dispatch', 'the dispatcher is not called', HANDLER, HANDLER_RETURN, [['ThreadCB.dispatch();', '']]),

  error('memory-reserve', 'the frame is not reserved', HANDLER, '.read(', [['frame.setReserved(task);', '']]),
  error('memory-reserve', 'an empty but locked frame is taken', HANDLER, 'setReserved', [['getLockCount() == 0 && ', '']]),
  warning('memory-reserve', 'a reserved frame is taken', HANDLER, 'setReserved', [[' && !isReserved()', '']]),
  error('memory-unreserve', 'the frame stays reserved', HANDLER, HANDLER_RETURN, [[UNRESERVE, 'page']]),
  error('memory-unreserve', "a dead task's frame is unreserved twice", HANDLER, 'setUnreserved', [[UNRESERVE, 'frame.setUnreserved(task);\n page']]),
  note('memory-reservation-left', 'a failed fault keeps its frame', HANDLER, HANDLER_RETURN, [[UNRESERVE, 'if (succeeded) frame.setUnreserved(task);\n page']]),

  error('memory-evict-dirty', 'a dirty page is dropped', HANDLER, 'setPage(null)', [[WRITE, '']]),
  error('memory-evict-dirty', 'a cancelled swap-out counts', HANDLER, 'setPage(null)', [[KILLED_IN_SWAP_OUT, '']]),
  error('memory-other-task', "a dead task's fault evicts", HANDLER, 'setPage(null)', [[KILLED_IN_SWAP_OUT, 'if (thread.getStatus() == ThreadKill && thread.getTask().getStatus() == TaskLive) return false;']]),
  error('memory-evict-order', 'a valid page loses its frame', HANDLER, 'victim.setFrame', [['victim.setValid(false);', '']]),
  error('memory-mapping', 'the victim keeps its frame', HANDLER, 'page.setFrame(frame)', [['victim.setFrame(null);', '']]),
  error('memory-swap-in', 'the page is never read', HANDLER, 'setValid(true)', [['page.getTask().getSwapFile().read(page.getID(), page, thread);', '']]),
  error('memory-swap-in', 'the page is read without a frame', HANDLER, '.read(', [['page.setFrame(frame);', '']]),
  error('memory-swap-out', 'the faulting page is written', HANDLER, '.write(', [['getID(), victim, thread', 'getID(), thread.getTask().getPageTable().pages[9], thread']]),
  warning('memory-swap-place', "the faulting task's swap file is used", HANDLER, '.write(', [['victim.getTask()', 'thread.getTask()']]),
  warning('memory-swap-clean', 'clean pages are written', HANDLER, '.write(', [['if (frame.isDirty())', 'if (true)']]),

  error('memory-lock-type', 'a lock faults as a read', 'do_lock', 'handlePageFault', [['MemoryLock', 'MemoryRead']]),
  warning('memory-lock-dirty', 'a lock dirties', HANDLER, 'setDirty(true)', [['fault.notifyThreads();', 'fault.notifyThreads(); if (succeeded && referenceType != MemoryRead) frame.setDirty(true);']]),
  error('memory-lock-result', 'a failed lock succeeds', 'do_lock', 'return SUCCESS', [['!isValid()) return FAILURE', '!isValid()) return SUCCESS']]),
  error('memory-lock-count', 'the lock is not counted', 'do_lock', 'return SUCCESS', [['getFrame().incrementLockCount();', '']]),
  error('memory-lock-count', 'the lock is never released', 'do_unlock', '}', [['getFrame().decrementLockCount();', '']]),

  error('memory-deallocate-frame', "a dead task's frames stay occupied", DEALLOCATE, '}', [['task) frame.free();', 'task) frame.setDirty(false);']]),
  warning('memory-deallocate-flags', 'they stay referenced', DEALLOCATE, '}', [['task) frame.free();', 'task) { frame.setPage(null); frame.setDirty(false); }']]),
  warning('memory-deallocate-flags', 'they stay reserved', DEALLOCATE, '}', [['frame.free();\n            if (frame.getReserved() == task) frame.setUnreserved(task);', 'frame.free();']]),
  error('memory-other-task', "other tasks' frames are freed", DEALLOCATE, 'setPage(null)', [[' && page.getTask() == task', '']]),
  error('memory-lock-count', "a dead task's locks are released", DEALLOCATE, 'decrement', [['task) frame.free();', 'task) { frame.free(); if (frame.getLockCount() > 0) frame.decrementLockCount(); }']]),
  error('memory-evict-locked', "a dead task's pages lose their frames", DEALLOCATE, 'setFrame(null)', [['task) frame.free();', 'task) { frame.free(); page.setFrame(null); }']]),

  error('memory-evict-dirty', 'a daemon cleans without writing', 'unleash', 'setDirty(false)', [daemon('frame.setDirty(false);', 300)]),
  error('memory-mapping', 'a daemon frees the frames of valid pages', 'unleash', 'setPage(null)', [daemon('if (!frame.isDirty()) frame.free();', 300)]),
];
