// Correct Memory packages: the examples, and other policies and styles as edits of the LRU one.
import { edited, readSources } from '../check-java';

const EXAMPLE = readSources('examples/memory');

const INIT = 'public static void init() {';
const CHOOSE_FRAME = 'private static FrameTableEntry chooseFrame() {';
const FETCH = 'boolean succeeded = evict(frame, thread) && swapIn(page, frame, thread);';
export const UNRESERVE = 'if (frame.getReserved() == task) frame.setUnreserved(task);\n        page';

const SECOND_CHANCE = `
    private static int hand;

    private static FrameTableEntry chooseFrame() {
        for (int looked = 0; looked < 2 * MMU.getFrameTableSize(); looked++) {
            FrameTableEntry frame = MMU.getFrame(hand);
            hand = (hand + 1) % MMU.getFrameTableSize();
            if (!frame.isAvailable()) continue;
            if (!frame.isReferenced()) return frame;
            frame.setReferenced(false);
        }
        return null;
    }

    private static FrameTableEntry leastRecentlyUsed() {`;

const PREPAGE = `
    private static boolean prepage(PageTableEntry page, ThreadCB thread) {
        TaskCB task = thread.getTask();
        PageTableEntry next = task.getPageTable().pages[(page.getID() + 1) % MMU.getNumberOfPages()];
        FrameTableEntry frame = chooseFrame();
        if (frame == null || next.isValid() || next.getValidatingThread() != null) return true;
        frame.setReserved(task);
        next.setValidatingThread(thread);
        boolean succeeded = evict(frame, thread) && swapIn(next, frame, thread);
        if (frame.getReserved() == task) frame.setUnreserved(task);
        next.setValidatingThread(null);
        next.notifyThreads();
        if (succeeded) return true;
        if (page.getFrame().getPage() == page) page.getFrame().free();
        page.setValid(false);
        page.setFrame(null);
        return false;
    }
`;

/** An edit that adds a daemon that does `work` to `frame` and `page` for each frame that is in use and available. */
export function daemon(work, intervalTicks = 4000) {
  const creation = `
        Daemon.create("Cleaner", thread -> {
            for (int id = 0; id < getFrameTableSize(); id++) {
                FrameTableEntry frame = getFrame(id);
                PageTableEntry page = frame.getPage();
                if (page == null || !frame.isAvailable()) continue;
                ${work}
            }
        }, ${intervalTicks});`;
  return [INIT, INIT + creation];
}

const withDaemon = (work) => edited(EXAMPLE, [daemon(work)]);

const CLEAN = 'if (frame.isDirty()) page.getTask().getSwapFile().write(page.getID(), page, thread);';

export const STYLES = {
  example: EXAMPLE,
  random: readSources('examples/memory-random'),
  FIFO: edited(EXAMPLE, [['frame.lastUsed = HClock.get();\n        return page;', 'return page;']]),
  'second chance': edited(EXAMPLE, [[CHOOSE_FRAME, SECOND_CHANCE]]),
  'clean pages first': edited(EXAMPLE, [
    ['frame.lastUsed < victim.lastUsed', 'victim.isDirty() && !frame.isDirty()'],
  ]),
  prepaging: edited(EXAMPLE, [
    [FETCH, FETCH.replace(';', ' && prepage(page, thread);')],
    [CHOOSE_FRAME, PREPAGE + CHOOSE_FRAME],
  ]),
  'a cleaning daemon': withDaemon(`${CLEAN} frame.setDirty(false);`),
  'a daemon that reserves what it cleans': withDaemon(
    `frame.setReserved(thread.getTask()); ${CLEAN} frame.setUnreserved(thread.getTask());`,
  ),
  'frames freed ahead of time': withDaemon(
    `if (HClock.get() - frame.lastUsed < 2000) continue;
     ${CLEAN} frame.free(); page.setValid(false); page.setFrame(null);`,
  ),
  'the handler sets the bits, and suspends before it looks for a frame': edited(EXAMPLE, [
    ['SystemEvent fault = new SystemEvent("PageFault");\n        thread.suspend(fault);', ''],
    [
      'FrameTableEntry frame = chooseFrame();',
      `SystemEvent fault = new SystemEvent("PageFault");
       thread.suspend(fault);
       FrameTableEntry frame = chooseFrame();
       if (frame == null) fault.notifyThreads();`,
    ],
    [
      'page.setValid(true);',
      'page.setValid(true); frame.setReferenced(true); frame.setDirty(referenceType == MemoryWrite);',
    ],
    ['swapIn(page, frame, thread);', 'swapIn(page, frame, thread, referenceType);'],
    [
      'swapIn(PageTableEntry page, FrameTableEntry frame, ThreadCB thread',
      'swapIn(PageTableEntry page, FrameTableEntry frame, ThreadCB thread, int referenceType',
    ],
  ]),
  'the victim is invalidated before its frame is emptied': edited(EXAMPLE, [
    ['frame.free();\n        victim.setValid(false);', 'frame.setReferenced(false); victim.setValid(false);'],
    ['victim.setFrame(null);', 'victim.setFrame(null); frame.free();'],
  ]),
  'the handler pins its frame with a lock of its own': edited(EXAMPLE, [
    [FETCH, `frame.incrementLockCount(); ${FETCH} frame.decrementLockCount();`],
  ]),
};

/** It keeps the reservation of a fault that fails. */
export const NO_MORE_THAN_THE_BOOK = edited(EXAMPLE, [
  ['|| !page.isValid()) return page;', ') return page;'],
  ['page.setFrame(null);\n            return false;', 'return false;'],
  [UNRESERVE, 'if (succeeded) frame.setUnreserved(task);\n        page'],
  ['page.setValidatingThread(null);', 'if (succeeded) page.setValidatingThread(null);'],
  [
    'frame.free();\n            if (frame.getReserved() == task) frame.setUnreserved(task);',
    '{ frame.free(); if (frame.getReserved() == task) frame.setUnreserved(task); }',
  ],
]);
