import java.util.*;

public class EnumKeys {
    enum State { READY, RUNNING, WAITING, KILLED }

    public static void main(String[] args) {
        Map<State, Integer> counts = new EnumMap<>(State.class);
        counts.put(State.KILLED, 1);
        counts.merge(State.READY, 2, Integer::sum);
        for (State state : counts.keySet()) counts.put(State.WAITING, state.ordinal());
        System.out.println(counts + " " + counts.get(null) + " " + counts.remove(State.READY) + " " + counts.values());
        EnumSet<State> live = EnumSet.allOf(State.class);
        live.remove(State.KILLED);
        System.out.println(live + " " + EnumSet.of(State.WAITING, State.READY) + " " + EnumSet.noneOf(State.class).isEmpty());
    }
}
