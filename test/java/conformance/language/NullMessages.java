public class NullMessages {
    static class Node {
        Node next;
        int value;
        int[] cells;

        Node following() {
            return next;
        }

        void link(String name, int[] weights, Node other) {
            next.value = 1;
        }
    }

    static Node shared;

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        Node node = new Node(), none = null;
        Node[] nodes = new Node[2];
        int index = 1;
        attempt(() -> System.out.println(none.value));
        attempt(() -> node.link("", null, null));
        attempt(() -> node.next.link("", null, null));
        attempt(() -> node.following().following());
        attempt(() -> shared.value++);
        attempt(() -> System.out.println(nodes[index].next));
        attempt(() -> System.out.println(nodes[index - 1].next));
        attempt(() -> System.out.println(nodes[0].toString()));
        attempt(() -> System.out.println(node.cells.length));
        attempt(() -> System.out.println(node.cells[0]));
        attempt(() -> node.cells[0] = 1);
        attempt(() -> System.out.println(new Node().next.value));
    }
}
