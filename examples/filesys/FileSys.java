package osp.FileSys;

import java.util.Vector;
import osp.IFLModules.*;
import osp.Memory.*;

/** The calls that work on names. Each makes all its checks before it changes anything. */
public class FileSys extends IflFileSys {
    private static int blockBytes;

    public static void init() {
        blockBytes = 1 << (MMU.getVirtualAddressBits() - MMU.getPageAddressBits());
        INode.initFreeSpace();
    }

    public static final int do_create(String pathname, int size) {
        if (exists(pathname)) return FAILURE;

        // The wrapper comes back here, and so makes the missing directories from the top down.
        String parent = Names.parentOf(pathname);
        if (!exists(parent)) create(parent, 0);
        if (!isDirectory(parent)) return FAILURE;

        // Counted only now, as the new directories have taken blocks too.
        boolean wantsDirectory = pathname.endsWith(DirSeparator);
        int blocks = wantsDirectory ? 1 : (size + blockBytes - 1) / blockBytes;
        int deviceID = MountTable.getDeviceID(pathname);
        if (blocks > INode.freeBlockCount(deviceID)) return FAILURE;

        INode inode = new INode(deviceID);
        inode.growTo(blocks);
        addName(pathname, wantsDirectory ? DirEntry : FileEntry, inode);
        return SUCCESS;
    }

    public static final int do_link(String pathname, String linkname) {
        if (!exists(pathname) || isDirectory(pathname)) return FAILURE;
        if (exists(linkname) || linkname.endsWith(DirSeparator)) return FAILURE;
        if (!isDirectory(Names.parentOf(linkname))) return FAILURE;

        // A name says which device its file is on, so a link cannot lead to another.
        INode inode = DirectoryEntry.getINodeOf(pathname);
        if (MountTable.getDeviceID(linkname) != inode.getDeviceID()) return FAILURE;

        addName(linkname, FileEntry, inode);
        return SUCCESS;
    }

    public static final int do_delete(String pathname) {
        DirectoryEntry entry = DirectoryEntry.find(pathname);
        if (entry == null) return FAILURE; // Mount points have no entry either.
        if (!DirectoryEntry.namesIn(pathname).isEmpty()) return FAILURE;

        DirectoryEntry.remove(entry);
        entry.getINode().decrementLinkCount();
        entry.getINode().releaseIfUnused();
        return SUCCESS;
    }

    public static final Vector do_dir(String dirname) {
        if (!isDirectory(dirname)) return null;
        return DirectoryEntry.namesIn(dirname);
    }

    private static void addName(String pathname, int type, INode inode) {
        String name = type == DirEntry ? Names.asDirectory(pathname) : Names.asFile(pathname);
        DirectoryEntry.add(new DirectoryEntry(name, type, inode));
        inode.incrementLinkCount();
    }

    private static boolean exists(String pathname) {
        return DirectoryEntry.find(pathname) != null || isDirectory(pathname);
    }

    /** The root and the mount points are there from the start. */
    private static boolean isDirectory(String pathname) {
        DirectoryEntry entry = DirectoryEntry.find(pathname);
        if (entry != null) return entry.getType() == DirEntry;
        return Names.isRoot(pathname) || MountTable.isMountPoint(pathname);
    }

    public static void atError() {}

    public static void atWarning() {}
}

/** One thing has many spellings, so names are only ever compared in these forms. */
class Names {
    private static final String SEPARATOR = FileSys.DirSeparator;

    /** With single separators, and one at each end. */
    static String asDirectory(String pathname) {
        String name = SEPARATOR + pathname + SEPARATOR;
        while (name.contains(SEPARATOR + SEPARATOR)) name = name.replace(SEPARATOR + SEPARATOR, SEPARATOR);
        return name;
    }

    static String asFile(String pathname) {
        String name = asDirectory(pathname);
        return name.substring(0, name.length() - 1);
    }

    static String parentOf(String pathname) {
        String name = asFile(pathname);
        return name.substring(0, name.lastIndexOf(SEPARATOR) + 1);
    }

    static boolean isRoot(String pathname) {
        return asDirectory(pathname).equals(SEPARATOR);
    }
}
