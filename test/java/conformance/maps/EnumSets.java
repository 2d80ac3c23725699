import java.util.*;
import java.util.concurrent.Callable;

public class EnumSets {
    enum Status { READY, RUNNING {}, WAITING }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (NullPointerException | ClassCastException refusal) {
            System.out.println(refusal.getClass());
        } catch (Exception exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        System.out.println(EnumSet.complementOf(EnumSet.of(Status.RUNNING)) + " " + EnumSet.complementOf(EnumSet.noneOf(Status.class).clone()));
        EnumSet<Status> seen = EnumSet.of(Status.READY, Status.RUNNING);
        for (Status status : seen) {
            System.out.println(status);
            seen.add(Status.WAITING);
            seen.remove(Status.RUNNING);
        }
        attempt(() -> EnumSet.copyOf(new ArrayList<Status>()));
        attempt(() -> EnumSet.copyOf(EnumSet.noneOf(Status.class)));
        attempt(() -> new EnumMap<>(new HashMap<Status, Integer>()));
        attempt(() -> new EnumMap<>(new EnumMap<Status, Integer>(Status.class)));
        attempt(() -> EnumSet.range(Status.RUNNING, Status.WAITING));
        attempt(() -> EnumSet.range(Status.WAITING, Status.RUNNING));
    }
}
