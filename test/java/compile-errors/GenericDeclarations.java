import java.util.*;

class GenericDeclarations {
    static class Job implements Comparable<Job> {
        public int compareTo(Job other) { return 0; }
    }
    static class OldJob implements Comparable {
        public int compareTo(Object other) { return 0; }
    }
    static class Heap<T extends Comparable<T>> { void offer(T item) {} }

    static class Batch extends Job implements Comparable<Batch> {}
    static class Ready extends LinkedList<Job> implements Queue {}
    static class Sorted<T extends Comparable<T> & Job> {}
    static class JobHeap extends Heap<Job> { void offer(Object item) {} }
    Heap<OldJob> old;
}
