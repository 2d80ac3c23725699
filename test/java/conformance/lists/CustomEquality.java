import java.util.*;

public class CustomEquality {
    static class Page {
        final int number;

        Page(int number) { this.number = number; }

        @Override public boolean equals(Object other) {
            System.out.print(this + "?" + other + " ");
            return other instanceof Page page && page.number == number;
        }

        @Override public String toString() { return "P" + number; }
    }

    public static void main(String[] args) {
        List<Page> pages = new ArrayList<>(Arrays.asList(new Page(1), null, new Page(2), new Page(1)));
        System.out.println(pages.indexOf(new Page(2)));
        System.out.println(pages.lastIndexOf(new Page(2)));
        System.out.println(pages.contains(pages.get(0)));
        System.out.println(new LinkedList<>(pages).remove(new Page(3)));
        System.out.println(pages.removeAll(List.of(new Page(1), new Page(5)).stream().toList()));
        System.out.println(pages);
    }
}
