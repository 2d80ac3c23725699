package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

// Raw vectors walked from the end, in an unusual order, with an add that is taken back.
public class TaskCB extends IflTaskCB {
    private Vector threads = new Vector(), ports = new Vector(), files = new Vector();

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
        setStatus(TaskTerm);
        for (int i = files.size() - 1; i >= 0; i--)
            ((OpenFile) files.elementAt(i)).close();
        for (int i = getPortCount() - 1; i >= 0; i--)
            ((PortCB) ports.elementAt(i)).destroy();
        while (getThreadCount() > 0)
            ((ThreadCB) threads.lastElement()).kill();
        getPageTable().deallocateMemory();
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    public int do_getThreadCount() {
        return threads.size();
    }

    public int do_addThread(ThreadCB thread) {
        threads.addElement(thread);
        if (threads.size() <= ThreadCB.MaxThreadsPerTask) return SUCCESS;
        threads.removeElement(thread);
        return FAILURE;
    }

    public int do_removeThread(ThreadCB thread) {
        int index = threads.indexOf(thread);
        if (index < 0) return FAILURE;
        threads.removeElementAt(index);
        return SUCCESS;
    }

    public int do_getPortCount() {
        return ports.size();
    }

    public int do_addPort(PortCB port) {
        ports.addElement(port);
        if (ports.size() <= PortCB.MaxPortsPerTask) return SUCCESS;
        ports.removeElement(port);
        return FAILURE;
    }

    public int do_removePort(PortCB port) {
        int index = ports.indexOf(port);
        if (index < 0) return FAILURE;
        ports.removeElementAt(index);
        return SUCCESS;
    }

    public void do_addFile(OpenFile file) {
        files.addElement(file);
    }

    public int do_removeFile(OpenFile file) {
        return files.removeElement(file) ? SUCCESS : FAILURE;
    }
}
