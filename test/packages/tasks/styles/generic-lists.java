package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

// Enumerations that outlive the removal of what they gave.
public class TaskCB extends IflTaskCB {
    private GenericList threads, ports, files;

    public static void init() {
    }

    public static TaskCB do_create() {
        TaskCB task = new TaskCB();
        task.threads = new GenericList();
        task.ports = new GenericList();
        task.files = new GenericList();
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
        for (Enumeration each = threads.forwardIterator(); each.hasMoreElements();)
            ((ThreadCB) each.nextElement()).kill();
        while (!ports.isEmpty())
            ((PortCB) ports.getHead()).destroy();
        setStatus(TaskTerm);
        getPageTable().deallocateMemory();
        for (Enumeration each = files.forwardIterator(); each.hasMoreElements();)
            ((OpenFile) each.nextElement()).close();
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    public int do_getThreadCount() {
        return threads.length();
    }

    public int do_addThread(ThreadCB thread) {
        if (threads.length() == ThreadCB.MaxThreadsPerTask) return FAILURE;
        threads.insert(thread);
        return SUCCESS;
    }

    public int do_removeThread(ThreadCB thread) {
        return threads.remove(thread) == null ? FAILURE : SUCCESS;
    }

    public int do_getPortCount() {
        return ports.length();
    }

    public int do_addPort(PortCB port) {
        if (ports.length() == PortCB.MaxPortsPerTask) return FAILURE;
        ports.insert(port);
        return SUCCESS;
    }

    public int do_removePort(PortCB port) {
        return ports.remove(port) == null ? FAILURE : SUCCESS;
    }

    public void do_addFile(OpenFile file) {
        files.append(file);
    }

    public int do_removeFile(OpenFile file) {
        if (!files.contains(file)) return FAILURE;
        files.remove(file);
        return SUCCESS;
    }
}
