package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

// Hash sets and a map by id, walked through copies.
public class TaskCB extends IflTaskCB {
    private final Set<ThreadCB> threads = new HashSet<>();
    private final Set<PortCB> ports = new LinkedHashSet<>();
    private final Map<Integer, OpenFile> files = new TreeMap<>();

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
        List.copyOf(threads).forEach(ThreadCB::kill);
        ports.stream().toList().forEach(port -> port.destroy());
        setStatus(TaskTerm);
        getPageTable().deallocateMemory();
        new ArrayList<>(files.values()).forEach(OpenFile::close);
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    public int do_getThreadCount() {
        return threads.size();
    }

    public int do_addThread(ThreadCB thread) {
        return threads.size() < ThreadCB.MaxThreadsPerTask && threads.add(thread) ? SUCCESS : FAILURE;
    }

    public int do_removeThread(ThreadCB thread) {
        return threads.remove(thread) ? SUCCESS : FAILURE;
    }

    public int do_getPortCount() {
        return ports.size();
    }

    public int do_addPort(PortCB port) {
        return ports.size() < PortCB.MaxPortsPerTask && ports.add(port) ? SUCCESS : FAILURE;
    }

    public int do_removePort(PortCB port) {
        return ports.remove(port) ? SUCCESS : FAILURE;
    }

    public void do_addFile(OpenFile file) {
        files.put(file.getID(), file);
    }

    public int do_removeFile(OpenFile file) {
        return files.remove(file.getID()) != null ? SUCCESS : FAILURE;
    }
}
