// The main class that we start. It calls the jar's own, and watches standard input from a daemon thread.
//
// A byte asks where the running threads are, and then ends the JVM. The end of the stream ends it too, so no
// JVM outlives us, however we die.

export const LAUNCHER_CLASS = 'Osp2Launcher';

/** On standard error, ahead of the frames of the threads that were running. */
export const STACKS_MARK = '[osp2: running threads]';

export const LAUNCHER_SOURCE = `
public class ${LAUNCHER_CLASS} extends Thread {
    private final java.io.InputStream parent = System.in;
    private final java.io.PrintStream report =
        new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.err), true);

    public static void main(String[] words) throws Throwable {
        Thread watcher = new ${LAUNCHER_CLASS}();
        watcher.setDaemon(true);
        watcher.start();
        System.setIn(new java.io.ByteArrayInputStream(new byte[0]));
        try {
            Class.forName("osp.OSP").getMethod("main", String[].class).invoke(null, (Object) words);
        } catch (java.lang.reflect.InvocationTargetException wrapper) {
            throw wrapper.getCause();
        }
    }

    public void run() {
        try {
            if (parent.read() < 0) return;
            StringBuilder frames = new StringBuilder("\\n${STACKS_MARK}\\n");
            for (java.util.Map.Entry<Thread, StackTraceElement[]> entry : getAllStackTraces().entrySet()) {
                if (entry.getKey().getState() == State.WAITING) continue;
                for (StackTraceElement frame : entry.getValue()) frames.append("\\tat " + frame + "\\n");
            }
            report.print(frames);
        } catch (java.io.IOException closed) {
            return;
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
`;
