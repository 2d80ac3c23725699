// A correct TaskCB whose way of keeping threads, and any fault in it, a test chooses.

export interface ThreadKeeping {
  readonly fields: string;
  readonly add: string;
  readonly remove: string;
  /** Statements that put every thread into the list `all`. */
  readonly collect: string;
}

export const IN_A_LIST: ThreadKeeping = {
  fields: 'List<ThreadCB> crew = new ArrayList<>();',
  add: 'crew.add(thread);',
  remove: 'crew.remove(thread);',
  collect: 'all.addAll(crew);',
};

export function taskSource({ fields, add, remove, collect }: ThreadKeeping) {
  return `package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

public class TaskCB extends IflTaskCB {
    ${fields}
    List<PortCB> ports = new ArrayList<>();
    List<OpenFile> files = new ArrayList<>();

    public static void init() {}
    public static void atError() {}
    public static void atWarning() {}

    public static TaskCB do_create() {
        TaskCB task = new TaskCB();
        task.setPageTable(new PageTable(task));
        task.setCreationTime(HClock.get());
        task.setStatus(TaskLive);
        task.setPriority(1);
        FileSys.create(SwapDeviceMountPoint + task.getID(), 1 << MMU.getVirtualAddressBits());
        task.setSwapFile(OpenFile.open(SwapDeviceMountPoint + task.getID(), task));
        ThreadCB.create(task);
        return task;
    }

    public void do_kill() {
        for (ThreadCB thread : allThreads()) thread.kill();
        for (PortCB port : new ArrayList<>(ports)) port.destroy();
        setStatus(TaskTerm);
        getPageTable().deallocateMemory();
        for (OpenFile file : new ArrayList<>(files)) file.close();
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    List<ThreadCB> allThreads() {
        List<ThreadCB> all = new ArrayList<>();
        ${collect}
        return all;
    }

    public int do_getThreadCount() { return allThreads().size(); }

    public int do_addThread(ThreadCB thread) {
        if (do_getThreadCount() >= ThreadCB.MaxThreadsPerTask) return FAILURE;
        ${add}
        return SUCCESS;
    }

    public int do_removeThread(ThreadCB thread) {
        if (!allThreads().contains(thread)) return FAILURE;
        ${remove}
        return SUCCESS;
    }

    public int do_getPortCount() { return ports.size(); }
    public int do_addPort(PortCB port) { return ports.size() < PortCB.MaxPortsPerTask && ports.add(port) ? SUCCESS : FAILURE; }
    public int do_removePort(PortCB port) { return ports.remove(port) ? SUCCESS : FAILURE; }
    public void do_addFile(OpenFile file) { files.add(file); }
    public int do_removeFile(OpenFile file) { return files.remove(file) ? SUCCESS : FAILURE; }
}
`;
}
