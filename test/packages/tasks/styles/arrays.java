package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

// Arrays with holes, and counters beside them.
public class TaskCB extends IflTaskCB {
    private ThreadCB[] threads = new ThreadCB[ThreadCB.MaxThreadsPerTask];
    private PortCB[] ports = new PortCB[PortCB.MaxPortsPerTask];
    private OpenFile[] files = new OpenFile[2];
    private int threadCount, portCount;

    public static void init() {
    }

    public static TaskCB do_create() {
        TaskCB task = new TaskCB();
        task.setPageTable(new PageTable(task));
        task.setCreationTime(HClock.get());
        task.setStatus(TaskLive);
        task.setPriority(2);
        String path = SwapDeviceMountPoint + task.getID();
        FileSys.create(path, (int) Math.pow(2, MMU.getVirtualAddressBits()));
        OpenFile swap = OpenFile.open(path, task);
        if (swap == null) {
            ThreadCB.dispatch();
            return null;
        }
        task.setSwapFile(swap);
        ThreadCB.create(task);
        return task;
    }

    public void do_kill() {
        for (ThreadCB thread : threads)
            if (thread != null) thread.kill();
        for (PortCB port : ports)
            if (port != null) port.destroy();
        setStatus(TaskTerm);
        getPageTable().deallocateMemory();
        for (OpenFile file : files)
            if (file != null) file.close();
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    public int do_getThreadCount() {
        return threadCount;
    }

    public int do_addThread(ThreadCB thread) {
        if (!swap(threads, null, thread)) return FAILURE;
        threadCount++;
        return SUCCESS;
    }

    public int do_removeThread(ThreadCB thread) {
        if (!swap(threads, thread, null)) return FAILURE;
        threadCount--;
        return SUCCESS;
    }

    public int do_getPortCount() {
        return portCount;
    }

    public int do_addPort(PortCB port) {
        if (!swap(ports, null, port)) return FAILURE;
        portCount++;
        return SUCCESS;
    }

    public int do_removePort(PortCB port) {
        if (!swap(ports, port, null)) return FAILURE;
        portCount--;
        return SUCCESS;
    }

    public void do_addFile(OpenFile file) {
        while (!swap(files, null, file))
            files = Arrays.copyOf(files, 2 * files.length);
    }

    public int do_removeFile(OpenFile file) {
        return swap(files, file, null) ? SUCCESS : FAILURE;
    }

    private static boolean swap(Object[] slots, Object old, Object replacement) {
        for (int i = 0; i < slots.length; i++) {
            if (slots[i] == old) {
                slots[i] = replacement;
                return true;
            }
        }
        return false;
    }
}
