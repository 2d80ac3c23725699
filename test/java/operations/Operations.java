import java.util.*;
import java.util.concurrent.*;

/** What the drivers share. The test appends one driver, with a main that names a collection and a seed. */
abstract class Operations {
    Random random;
    Iterator<?> iterator = Collections.emptyIterator();
    Enumeration<?> enumeration = Collections.emptyEnumeration();
    /** Elements are drawn from this many values, this far apart. */
    int variety = 12;
    int stride = 1;

    abstract int operationCount();

    abstract Object perform(int operation);

    abstract Object subject();

    Integer element() {
        return (random.nextInt(variety) - 2) * stride;
    }

    List<Integer> elements() {
        List<Integer> elements = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) elements.add(element());
        return elements;
    }

    Object onCollection(Collection<Integer> collection) {
        switch (random.nextInt(16)) {
            case 0: return collection.remove(element());
            case 1: return collection.contains(element());
            case 2: return collection.addAll(elements());
            case 3: return collection.removeAll(elements());
            case 4: return collection.containsAll(elements());
            case 5:
                Integer doomed = element();
                return collection.removeIf(element -> element.equals(doomed));
            case 6: return Arrays.toString(collection.toArray());
            case 7:
                List<Integer> seen = new ArrayList<>();
                collection.forEach(seen::add);
                return seen;
            case 8:
                if (random.nextInt(12) == 0) collection.clear();
                return collection.isEmpty();
            case 9:
                List<Integer> kept = new ArrayList<>(collection);
                kept.removeAll(elements());
                return collection.retainAll(kept);
            default: return collection.add(element());
        }
    }

    Object onIterator() {
        switch (random.nextInt(8)) {
            case 0: return iterator.hasNext();
            case 1: iterator.remove(); return "removed";
            case 2: return enumeration.hasMoreElements();
            case 3: return enumeration.nextElement();
            case 4:
                Object next = iterator.next().toString();
                iterator.remove();
                return next;
            default: return iterator.next();
        }
    }

    void run(long seed, int steps) {
        random = new Random(seed);
        for (int step = 0; step < steps; step++) {
            int operation = random.nextInt(operationCount() * 4 / 3);
            String outcome;
            try {
                outcome = String.valueOf(operation < operationCount() ? perform(operation) : onIterator());
            } catch (RuntimeException failure) {
                outcome = failure.toString();
            }
            System.out.println(step + " #" + operation + " " + outcome + " " + subject());
        }
    }
}
