package osp.Memory;

import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Interrupts.*;
import osp.Threads.*;

public class MMU extends IflMMU {
    public static void init() {
        for (int id = 0; id < getFrameTableSize(); id++) {
            setFrame(id, new FrameTableEntry(id));
        }
    }

    public static PageTableEntry do_refer(int memoryAddress, int referenceType, ThreadCB thread) {
        int offsetBits = getVirtualAddressBits() - getPageAddressBits();
        PageTableEntry page = getPTBR().pages[memoryAddress >> offsetBits];
        if (!page.isValid()) {
            if (page.getValidatingThread() == null) {
                InterruptVector.setPage(page);
                InterruptVector.setReferenceType(referenceType);
                InterruptVector.setThread(thread);
                CPU.interrupt(PageFault);
            } else {
                thread.suspend(page);
            }
            // Time has passed: the thread may be dead, or the fault may have failed.
            if (thread.getStatus() == ThreadKill || !page.isValid()) return page;
        }
        FrameTableEntry frame = page.getFrame();
        frame.setReferenced(true);
        if (referenceType == MemoryWrite) frame.setDirty(true);
        return page;
    }

    public static void atError() {
    }

    public static void atWarning() {
    }
}
