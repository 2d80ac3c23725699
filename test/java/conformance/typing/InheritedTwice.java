import java.io.*;
import java.util.*;

/** One method that reaches a type along two paths. */
public class InheritedTwice {
    interface Disk { Object read() throws IOException, InterruptedException; }
    interface Tape { String read() throws FileNotFoundException; }
    interface Drive extends Disk, Tape {}

    interface RawSource { List pending(); }
    interface Source<T> { List<T> pending(); }
    interface BothSources extends RawSource, Source<String> {}

    interface Typed { Object count(List<String> names); }
    interface Untyped { Integer count(List names); }
    interface Counter extends Typed, Untyped {}

    static class Hidden { private String name() { return "hidden"; } }
    interface Named { default String name() { return "default"; } }
    static class Device extends Hidden implements Named {}

    static abstract class Sized { abstract int size(); }
    interface Measured { int size(); }
    static abstract class Half extends Sized implements Measured {}
    static class Whole extends Half { public int size() { return 3; } }

    static class Store<T> {
        T keep(T value) { return value; }
        <U extends Runnable & Serializable> String run(U job) { return "store"; }
    }
    static class ErasingStore<T> extends Store<T> {
        Object keep(Object value) { return "erased"; }
        <U extends Serializable & Runnable> String run(U job) { return "reordered"; }
    }
    static class Job implements Runnable, Serializable { public void run() {} }

    static <T extends Number> String kind(T value) { return "number"; }
    static <T extends Integer> String kind(T value) { return "integer"; }

    interface Copier { Object clone(); }

    public static void main(String[] args) {
        Drive drive = () -> "block";
        try {
            System.out.println(drive.read().length());
        } catch (FileNotFoundException missing) {
            System.out.println("missing");
        }
        BothSources sources = () -> List.of("request");
        System.out.println(sources.pending().get(0).length());
        Counter counter = (List names) -> names.size();
        System.out.println(counter.count(new ArrayList()));
        System.out.println(new Device().name() + " " + ((Half) new Whole()).size());
        Store<String> store = new ErasingStore<>();
        System.out.println(store.keep("x") + " " + store.run(new Job()));
        System.out.println(kind(1) + " " + kind(1.5));
        Copier copier = () -> "copy";
        System.out.println(copier.clone());
    }
}
