package osp.Memory;

import osp.IFLModules.*;

public class FrameTableEntry extends IflFrameTableEntry {
    public FrameTableEntry(int frameID) {
        super(frameID);
    }

    /** A frame can be empty and still locked, by the unfinished I/O of a dead task. */
    boolean isAvailable() {
        return getLockCount() == 0 && !isReserved();
    }

    void free() {
        setPage(null);
        setDirty(false);
        setReferenced(false);
    }
}
