import java.util.*;

public class Dates {
    public static void main(String[] args) {
        Date epoch = new Date(0);
        Date later = new Date(1_200_000_000_123L);
        System.out.println(epoch + " | " + later + " | " + later.getTime() + " " + later.hashCode());
        System.out.println(epoch.before(later) + " " + epoch.after(later) + " " + later.compareTo(epoch) + " " + epoch.equals(new Date(0)));
        Date copy = (Date) later.clone();
        later.setTime(5);
        System.out.println(copy.getTime() + " " + (new Date().getTime() >= 0));
    }
}
