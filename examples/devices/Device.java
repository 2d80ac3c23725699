package osp.Devices;

import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Threads.*;
import osp.Utilities.*;

/** Shortest seek time first: the request nearest to the head is served next. */
public class Device extends IflDevice {
    private final GenericList queue = new GenericList();

    public Device(int id, int numberOfBlocks) {
        super(id, numberOfBlocks);
        iorbQueue = queue;
    }

    public static void init() {
    }

    public int do_enqueueIORB(IORB iorb) {
        // Locking can take a page fault, and the thread can be killed meanwhile.
        if (iorb.getPage().lock(iorb) != SUCCESS) return FAILURE;
        iorb.getOpenFile().incrementIORBCount();
        iorb.setCylinder(cylinderOf(iorb.getBlockNumber()));
        if (isBusy()) queue.append(iorb);
        else startIO(iorb);
        return SUCCESS;
    }

    public IORB do_dequeueIORB() {
        IORB nearest = null;
        for (int index = 0; index < queue.length(); index++) {
            IORB iorb = (IORB) queue.getAt(index);
            if (nearest == null || distanceTo(iorb) < distanceTo(nearest)) nearest = iorb;
        }
        if (nearest != null) queue.remove(nearest);
        return nearest;
    }

    public void do_cancelPendingIO(ThreadCB thread) {
        for (int index = queue.length() - 1; index >= 0; index--) {
            IORB iorb = (IORB) queue.getAt(index);
            if (iorb.getThread() != thread) continue;
            queue.remove(iorb);
            iorb.release();
        }
    }

    public static void atError() {
    }

    public static void atWarning() {
    }

    private int distanceTo(IORB iorb) {
        return Math.abs(iorb.getCylinder() - ((Disk) this).getHeadPosition());
    }

    private int cylinderOf(int block) {
        Disk disk = (Disk) this;
        int blockBytes = 1 << (MMU.getVirtualAddressBits() - MMU.getPageAddressBits());
        int blocksPerTrack = disk.getSectorsPerTrack() * disk.getBytesPerSector() / blockBytes;
        return block / (blocksPerTrack * disk.getPlatters());
    }
}
