package osp.Memory;

import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Tasks.*;
import osp.Threads.*;

/** Demand paging that evicts the least recently used page. */
public class PageFaultHandler extends IflPageFaultHandler {
    public static int do_handlePageFault(ThreadCB thread, int referenceType, PageTableEntry page) {
        if (page.isValid()) return finish(page, FAILURE);
        FrameTableEntry frame = chooseFrame();
        if (frame == null) return finish(page, NotEnoughMemory);

        TaskCB task = thread.getTask();
        SystemEvent fault = new SystemEvent("PageFault");
        thread.suspend(fault);
        page.setValidatingThread(thread);
        frame.setReserved(task);

        boolean succeeded = evict(frame, thread) && swapIn(page, frame, thread);

        // If the whole task was killed meanwhile, its reservation is gone already.
        if (frame.getReserved() == task) frame.setUnreserved(task);
        page.setValidatingThread(null);
        fault.notifyThreads();
        return finish(page, succeeded ? SUCCESS : FAILURE);
    }

    /** However a fault ends, others may be waiting for the page, and the CPU may be idle. */
    private static int finish(PageTableEntry page, int result) {
        page.notifyThreads();
        ThreadCB.dispatch();
        return result;
    }

    private static FrameTableEntry chooseFrame() {
        FrameTableEntry victim = null;
        for (int id = 0; id < MMU.getFrameTableSize(); id++) {
            FrameTableEntry frame = MMU.getFrame(id);
            if (!frame.isAvailable()) continue;
            if (frame.getPage() == null) return frame;
            if (victim == null || frame.lastUsed < victim.lastUsed) victim = frame;
        }
        return victim;
    }

    /** Empties the frame. If the thread is killed, the write may never happen, so the page has to stay. */
    private static boolean evict(FrameTableEntry frame, ThreadCB thread) {
        PageTableEntry victim = frame.getPage();
        if (victim == null) return true;
        if (frame.isDirty()) {
            victim.getTask().getSwapFile().write(victim.getID(), victim, thread);
            if (thread.getStatus() == ThreadKill) return false;
        }
        // In this order: a valid page must never be without a frame.
        frame.free();
        victim.setValid(false);
        victim.setFrame(null);
        return true;
    }

    /** The disk needs to know the frame beforehand, but the page is valid only once it has arrived. */
    private static boolean swapIn(PageTableEntry page, FrameTableEntry frame, ThreadCB thread) {
        page.setFrame(frame);
        page.getTask().getSwapFile().read(page.getID(), page, thread);
        if (thread.getStatus() == ThreadKill) {
            page.setFrame(null);
            return false;
        }
        frame.setPage(page);
        frame.lastUsed = HClock.get();
        page.setValid(true);
        return true;
    }
}
