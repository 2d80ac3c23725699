// Faults planted in the LRU example: what is changed, and the rule, method and line that must be blamed.
import { LRU, withDaemon } from './styles';

const REFER = 'do_refer';
const HANDLER = 'do_handlePageFault';
const DEALLOCATE = 'do_deallocateMemory';
const HANDLER_RETURN = 'return finish(page, succeeded';
const AFTER_WAIT = 'if (thread.getStatus() == ThreadKill || !page.isValid()) return page;';
const KILLED_IN_SWAP_OUT = 'if (thread.getStatus() == ThreadKill) return false;';
const WRITE = 'victim.getTask().getSwapFile().write(victim.getID(), victim, thread);';
const UNRESERVE = 'if (frame.getReserved() == task) frame.setUnreserved(task);\n        page';

function fault(name, rule, method, line, [from, to], sources = LRU) {
  return { name, rule: `memory-${rule}`, method, line, edits: [[from, to]], sources };
}

const without = (text) => [text, ''];

// prettier-ignore
export const FAULTS = [
  fault('a frame is left out', 'frame-table', 'init', '}', ['setFrame(id,', 'if (id > 0) setFrame(id,']),
  fault('every frame has number 0', 'frame-table', 'init', 'setFrame(', ['new FrameTableEntry(id)', 'new FrameTableEntry(0)']),
  fault('the table has a page for each bit', 'page-table', 'PageTable', 'pages = new', ['1 << MMU', 'MMU']),
  fault('pages are numbered from 1', 'page-table', 'PageTable', 'pages = new', ['(this, number)', '(this, number + 1)']),
  fault('a local variable hides pages', 'page-table', 'PageTable', 'super(', ['pages = new', 'PageTableEntry[] pages = new']),

  fault('the offset is taken for the page', 'refer-page', REFER, 'CPU.interrupt', ['>> offsetBits', '% getNumberOfPages()']),
  fault('the offset width is a constant', 'refer-page', REFER, 'CPU.interrupt', ['>> offsetBits', '>> 10 & 63']),
  fault('a killed thread gets null', 'refer-page', REFER, 'return null', ['!page.isValid()) return page;', '!page.isValid()) return null;']),
  fault('no interrupt is raised', 'refer-fault', REFER, 'return page', without('CPU.interrupt(PageFault);')),
  fault('the second thread does not wait', 'refer-fault', REFER, 'return page', without('thread.suspend(page);')),
  fault('do_lock goes round the wrapper', 'refer-fault', 'do_lock', 'do_handlePageFault', ['Handler.handlePageFault', 'Handler.do_handlePageFault']),
  fault('the reference bit is not set', 'refer-bits', REFER, 'return page', without('frame.setReferenced(true);')),
  fault('a write leaves the frame clean', 'refer-bits', REFER, 'return page', without('if (referenceType == MemoryWrite) frame.setDirty(true);')),
  fault('every swap-in dirties', 'refer-bits', HANDLER, 'setDirty(true)', ['page.setValid(true);', 'page.setValid(true); frame.setDirty(true);']),
  fault('a killed thread sets bits', 'refer-killed', REFER, 'setReferenced', [AFTER_WAIT, 'if (page.getFrame() == null) return page;']),
  fault('the vector has no thread', 'interrupt-vector', REFER, 'CPU.interrupt', without('InterruptVector.setThread(thread);')),
  fault('the vector has no type', 'reference-type', REFER, 'CPU.interrupt', ['.setReferenceType', '.setInterruptType']),
  fault('do_refer calls the handler', 'fault-route', REFER, 'handlePageFault', ['CPU.interrupt(PageFault)', 'PageFaultHandler.handlePageFault(thread, referenceType, page)']),
  fault('the second thread faults too', 'duplicate-fault', REFER, 'CPU.interrupt', ['page.getValidatingThread() == null', 'true']),
  fault('the wrong thread waits', 'wait', 'do_lock', 'suspend', ['thread.suspend(this)', 'getValidatingThread().suspend(this)']),
  fault('a swap-in waits for itself', 'wait', 'do_lock', 'suspend', without(' && getValidatingThread() != thread')),

  fault('the thread is not suspended', 'fault-suspend', HANDLER, '.read(', without('thread.suspend(fault);')),
  fault('no validating thread is set', 'fault-validating', HANDLER, '.read(', without('page.setValidatingThread(thread);')),
  fault('the validating thread stays', 'fault-validating-left', HANDLER, HANDLER_RETURN, without('page.setValidatingThread(null);')),
  fault('a kill goes unreported', 'fault-result', HANDLER, 'return finish', ['succeeded ? SUCCESS : FAILURE', 'SUCCESS']),
  fault('no frame is a plain failure', 'fault-result', HANDLER, 'frame == null', ['NotEnoughMemory', 'FAILURE']),
  fault('a valid page is a success', 'fault-result', HANDLER, 'page.isValid()', ['finish(page, FAILURE)', 'finish(page, SUCCESS)']),
  fault('a dead thread swaps in', 'fault-killed', HANDLER, '.read(', [KILLED_IN_SWAP_OUT, 'if (frame.isDirty()) return false;']),
  fault('the thread is never resumed', 'fault-resume', HANDLER, HANDLER_RETURN, without('fault.notifyThreads();')),
  fault('waiters are never woken', 'fault-notify', HANDLER, HANDLER_RETURN, without('page.notifyThreads();')),
  fault('the dispatcher is not called', 'fault-dispatch', HANDLER, HANDLER_RETURN, without('ThreadCB.dispatch();')),

  fault('the frame is not reserved', 'reserve', HANDLER, '.read(', without('frame.setReserved(task);')),
  fault('an empty but locked frame is taken', 'reserve', HANDLER, 'setReserved', without('getLockCount() == 0 && ')),
  fault('a reserved frame is taken', 'reserve', HANDLER, 'setReserved', without(' && !isReserved()')),
  fault('the frame stays reserved', 'unreserve', HANDLER, HANDLER_RETURN, [UNRESERVE, 'page']),
  fault("a dead task's frame is unreserved twice", 'unreserve', HANDLER, 'setUnreserved', [UNRESERVE, 'frame.setUnreserved(task);\n page']),
  fault('a failed fault keeps its frame', 'reservation-left', HANDLER, HANDLER_RETURN, [UNRESERVE, 'if (succeeded) frame.setUnreserved(task);\n page']),

  fault('a dirty page is dropped', 'evict-dirty', HANDLER, 'setPage(null)', without(WRITE)),
  fault('a cancelled swap-out counts', 'evict-dirty', HANDLER, 'setPage(null)', without(KILLED_IN_SWAP_OUT)),
  fault("a dead task's fault evicts", 'other-task', HANDLER, 'setPage(null)', [KILLED_IN_SWAP_OUT, 'if (thread.getStatus() == ThreadKill && thread.getTask().getStatus() == TaskLive) return false;']),
  fault('a valid page loses its frame', 'evict-order', HANDLER, 'victim.setFrame', without('victim.setValid(false);')),
  fault('the victim keeps its frame', 'mapping', HANDLER, 'page.setFrame(frame)', without('victim.setFrame(null);')),
  fault('the page is never read', 'swap-in', HANDLER, 'setValid(true)', without('page.getTask().getSwapFile().read(page.getID(), page, thread);')),
  fault('the page is read without a frame', 'swap-in', HANDLER, '.read(', without('page.setFrame(frame);')),
  fault('the faulting page is written', 'swap-out', HANDLER, '.write(', ['getID(), victim, thread', 'getID(), thread.getTask().getPageTable().pages[9], thread']),
  fault("the faulting task's swap file is used", 'swap-place', HANDLER, '.write(', ['victim.getTask()', 'thread.getTask()']),
  fault('clean pages are written', 'swap-clean', HANDLER, '.write(', ['if (frame.isDirty())', 'if (true)']),

  fault('a lock faults as a read', 'lock-type', 'do_lock', 'handlePageFault', ['MemoryLock', 'MemoryRead']),
  fault('a lock dirties', 'lock-dirty', HANDLER, 'setDirty(true)', ['fault.notifyThreads();', 'fault.notifyThreads(); if (succeeded && referenceType != MemoryRead) frame.setDirty(true);']),
  fault('a failed lock succeeds', 'lock-result', 'do_lock', 'return SUCCESS', ['!isValid()) return FAILURE', '!isValid()) return SUCCESS']),
  fault('the lock is not counted', 'lock-count', 'do_lock', 'return SUCCESS', without('getFrame().incrementLockCount();')),
  fault('the lock is never released', 'lock-count', 'do_unlock', '}', without('getFrame().decrementLockCount();')),

  fault("a dead task's frames stay occupied", 'deallocate-frame', DEALLOCATE, '}', ['task) frame.free();', 'task) frame.setDirty(false);']),
  fault('they stay referenced', 'deallocate-flags', DEALLOCATE, '}', ['task) frame.free();', 'task) { frame.setPage(null); frame.setDirty(false); }']),
  fault('they stay reserved', 'deallocate-flags', DEALLOCATE, '}', ['frame.free();\n            if (frame.getReserved() == task) frame.setUnreserved(task);', 'frame.free();']),
  fault("other tasks' frames are freed", 'other-task', DEALLOCATE, 'setPage(null)', without(' && page.getTask() == task')),
  fault("a dead task's locks are released", 'lock-count', DEALLOCATE, 'decrement', ['task) frame.free();', 'task) { frame.free(); if (frame.getLockCount() > 0) frame.decrementLockCount(); }']),
  fault("a dead task's pages lose their frames", 'evict-locked', DEALLOCATE, 'setFrame(null)', ['task) frame.free();', 'task) { frame.free(); page.setFrame(null); }']),

  fault('a daemon cleans without writing', 'evict-dirty', 'unleash', 'setDirty(false)', ['WORK', 'frame.setDirty(false);'], withDaemon('WORK')),
  fault('a daemon frees the frames of valid pages', 'mapping', 'unleash', 'setPage(null)', ['WORK', 'if (!frame.isDirty()) frame.free();'], withDaemon('WORK')),
];
