// A small program of our own that behaves as a course's Tasks jar does: it ends well, logs a fault, or hangs
// after an exception. It has just enough of the API for the tests' TaskCB.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CLASSES = {
  'osp.FileSys.FileSys':
    '{ public static void create(String name, int size) {} public static void delete(String name) {} }',
  'osp.FileSys.OpenFile':
    '{ public static OpenFile open(String name, Object task) { return new OpenFile(); } public void close() {} }',
  'osp.Hardware.HClock': '{ public static long get() { return 0; } }',
  'osp.Memory.MMU': '{ public static int getVirtualAddressBits() { return 16; } }',
  'osp.Memory.PageTable': '{ public PageTable(Object task) {} public void deallocateMemory() {} }',
  'osp.Ports.PortCB': '{ public static int MaxPortsPerTask = 2; public void destroy() {} }',
  'osp.Utilities.MyOut': `{
    public static void warning(Object from, String text) { osp.OSP.mark("My:  7 <<Warning!>> [Tasks.TaskCB]", text); }
  }`,
  'osp.Threads.ThreadCB': `{
    public static int MaxThreadsPerTask = 15;
    public static void dispatch() {}
    public void kill() {}
    public static void create(Object task) {
      osp.OSP.call(task, "do_addThread", new ThreadCB());
      if (!osp.OSP.call(task, "do_getThreadCount").equals(1)) osp.OSP.fail("The thread count is wrong");
    }
  }`,
  'osp.IFLModules.IflTaskCB': `{
    public static final int SUCCESS = 100, FAILURE = 101, TaskLive = 1, TaskTerm = 2;
    public static String SwapDeviceMountPoint = "/vm/", userOption;
    public int getID() { return 1; }
    public void setPageTable(Object table) {}
    public osp.Memory.PageTable getPageTable() { return new osp.Memory.PageTable(this); }
    public void setCreationTime(long time) {}
    public void setStatus(int status) {}
    public void setPriority(int priority) {}
    public void setSwapFile(Object file) {}
  }`,
  'osp.OSP': String.raw`{
    static java.io.PrintStream log;
    static String verdict = "Simulation ended successfully!";

    public static void main(String[] words) throws Exception {
      int option = java.util.Arrays.asList(words).indexOf("-userOption");
      if (option >= 0) osp.IFLModules.IflTaskCB.userOption = words[option + 1];
      log = new java.io.PrintStream("OSP.log");
      System.err.println("Starting simulation...");
      log.println("Sim: 0 [Engine]\n\t<<Delayed RRB>> is a remark, and no finding");
      System.out.print("Simulation progress: 5/10\r");
      Object task = call(null, "do_create");
      if (task == null) fail("After TaskCB.do_create(): there is no task");
      call(task, "do_kill");
      // The engine's folder serves all its runs, so this fails only the first.
      if ("flaky".equals(osp.IFLModules.IflTaskCB.userOption) && new java.io.File("failed").createNewFile()) {
        fail("Discrepancy in lock counts for Frame(3)");
      }
      if ("dirty".equals(osp.IFLModules.IflTaskCB.userOption)) fail("Frame(3) was set dirty on memory read");
      log.println("Sim:10 [Snapshots]\n\n[Snapshot at 10]\n  CPU Utilization: 56.5%\nSim: 10 [Engine]\n\tSimulation End Time: now");
      end();
    }

    public static Object call(Object receiver, String name, Object... values) {
      try {
        for (java.lang.reflect.Method method : Class.forName("osp.Tasks.TaskCB").getMethods()) {
          if (method.getName().equals(name)) return method.invoke(receiver, values);
        }
      } catch (ReflectiveOperationException wrapper) {
        if (wrapper.getCause() instanceof Error) throw (Error) wrapper.getCause();
        log.println("7 <<Error!>> \n");
        wrapper.getCause().printStackTrace(log);
        System.err.println("Error:");
        while (true) java.util.concurrent.locks.LockSupport.park();
      }
      throw new NoSuchMethodError(name);
    }

    public static void mark(String heading, String text) {
      log.println(heading + "\n\t" + text + "\n");
      for (StackTraceElement frame : new Throwable().getStackTrace()) log.println("\tat " + frame);
      verdict = heading.contains("Error") ? "Simulation ended with an error." : "Simulation ended, but warnings were issued.";
    }

    public static void fail(String text) {
      mark("Sim: 7 <<Error!>> [Tasks.TaskCB]", text);
      end();
    }

    static void end() {
      System.out.println("\n\n\n" + verdict + "\nElapsed time: 0 seconds");
      System.exit(0);
    }
  }`,
};

/** Returns the jar's path. */
export function buildStandIn(folder: string) {
  const files = Object.entries(CLASSES).map(([name, body]) => {
    const [, packageName, className] = /(.*)\.(.*)/.exec(name)!;
    writeFileSync(
      join(folder, `${className}.java`),
      `package ${packageName};\npublic class ${className} ${body}`,
    );
    return `${className}.java`;
  });
  mkdirSync(join(folder, 'osp', 'Tasks'), { recursive: true });
  execFileSync('javac', ['-d', '.', ...files], { cwd: folder });
  execFileSync('jar', ['cf', 'OSP.jar', 'osp'], { cwd: folder });
  return join(folder, 'OSP.jar');
}
