package osp.Devices;

import osp.IFLModules.*;
import osp.Interrupts.*;
import osp.Memory.*;
import osp.Tasks.*;
import osp.Threads.*;

public class DiskInterruptHandler extends IflDiskInterruptHandler {
    public void do_handleInterrupt() {
        IORB finished = (IORB) InterruptVector.getEvent();
        finished.release();
        markFrame(finished);
        finished.notifyThreads();
        Device device = Device.get(finished.getDeviceID());
        device.setBusy(false);
        IORB next = device.dequeueIORB();
        if (next != null) device.startIO(next);
        ThreadCB.dispatch();
    }

    private static void markFrame(IORB iorb) {
        FrameTableEntry frame = iorb.getPage().getFrame();
        TaskCB task = iorb.getThread().getTask();
        if (task.getStatus() == TaskTerm) {
            if (frame.getReserved() == task) frame.setUnreserved(task);
        } else if (iorb.getDeviceID() == SwapDeviceID) {
            frame.setDirty(false); // it equals its copy in the swap file now
        } else if (iorb.getThread().getStatus() != ThreadKill) {
            frame.setReferenced(true);
            if (iorb.getIOType() == FileRead) frame.setDirty(true);
        }
    }
}
