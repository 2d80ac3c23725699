package osp.Tasks;

import java.util.*;
import osp.FileSys.*;
import osp.Hardware.*;
import osp.IFLModules.*;
import osp.Memory.*;
import osp.Ports.*;
import osp.Threads.*;
import osp.Utilities.*;

// A list of its own making, whose walk reads the next link first.
public class TaskCB extends IflTaskCB {
    private final Chain<ThreadCB> threads = new Chain<>();
    private final Chain<PortCB> ports = new Chain<>();
    private final Chain<OpenFile> files = new Chain<>();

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
        threads.each(thread -> thread.kill());
        ports.each(port -> port.destroy());
        setStatus(TaskTerm);
        getPageTable().deallocateMemory();
        files.each(file -> file.close());
        FileSys.delete(SwapDeviceMountPoint + getID());
    }

    public int do_getThreadCount() {
        return threads.size;
    }

    public int do_addThread(ThreadCB thread) {
        if (threads.size >= ThreadCB.MaxThreadsPerTask) return FAILURE;
        threads.push(thread);
        return SUCCESS;
    }

    public int do_removeThread(ThreadCB thread) {
        return threads.drop(thread);
    }

    public int do_getPortCount() {
        return ports.size;
    }

    public int do_addPort(PortCB port) {
        if (ports.size >= PortCB.MaxPortsPerTask) return FAILURE;
        ports.push(port);
        return SUCCESS;
    }

    public int do_removePort(PortCB port) {
        return ports.drop(port);
    }

    public void do_addFile(OpenFile file) {
        files.push(file);
    }

    public int do_removeFile(OpenFile file) {
        return files.drop(file);
    }

    private static class Chain<T> {
        class Link {
            T item;
            Link next;
        }

        final Link head = new Link();
        int size;

        void push(T item) {
            Link link = new Link();
            link.item = item;
            link.next = head.next;
            head.next = link;
            size++;
        }

        int drop(T item) {
            for (Link link = head; link.next != null; link = link.next) {
                if (link.next.item == item) {
                    link.next = link.next.next;
                    size--;
                    return SUCCESS;
                }
            }
            return FAILURE;
        }

        void each(java.util.function.Consumer<T> action) {
            for (Link link = head.next; link != null; link = link.next) action.accept(link.item);
        }
    }
}
