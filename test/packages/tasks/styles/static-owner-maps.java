package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

// Static maps are right too, if they keep the tasks apart.
public class TaskCB extends IflTaskCB {
    private static final Map<ThreadCB, TaskCB> threads = new LinkedHashMap<>();
    private static final Map<PortCB, TaskCB> ports = new LinkedHashMap<>();
    private static final Map<OpenFile, TaskCB> files = new LinkedHashMap<>();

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
        for (ThreadCB thread : mine(threads)) thread.kill();
        for (PortCB port : mine(ports)) port.destroy();
        setStatus(TaskTerm);
        getPageTable().deallocateMemory();
        for (OpenFile file : mine(files)) file.close();
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    public int do_getThreadCount() {
        return mine(threads).size();
    }

    public int do_addThread(ThreadCB thread) {
        if (mine(threads).size() >= ThreadCB.MaxThreadsPerTask) return FAILURE;
        threads.put(thread, this);
        return SUCCESS;
    }

    public int do_removeThread(ThreadCB thread) {
        return threads.remove(thread, this) ? SUCCESS : FAILURE;
    }

    public int do_getPortCount() {
        return mine(ports).size();
    }

    public int do_addPort(PortCB port) {
        if (mine(ports).size() >= PortCB.MaxPortsPerTask) return FAILURE;
        ports.put(port, this);
        return SUCCESS;
    }

    public int do_removePort(PortCB port) {
        return ports.remove(port, this) ? SUCCESS : FAILURE;
    }

    public void do_addFile(OpenFile file) {
        files.put(file, this);
    }

    public int do_removeFile(OpenFile file) {
        return files.remove(file, this) ? SUCCESS : FAILURE;
    }

    private <T> List<T> mine(Map<T, TaskCB> owners) {
        List<T> mine = new ArrayList<>();
        for (Map.Entry<T, TaskCB> entry : owners.entrySet())
            if (entry.getValue() == this) mine.add(entry.getKey());
        return mine;
    }
}
