public class DeepRecursion {
    static int depth(int left) {
        return left == 0 ? 0 : 1 + depth(left - 1);
    }

    static long fibonacci(int index) {
        return index < 2 ? index : fibonacci(index - 1) + fibonacci(index - 2);
    }

    record Link(Link next) {
        public String toString() {
            return next == null ? "" : "." + next;
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Link chain = null;
        for (int i = 0; i < 1000; i++) chain = new Link(chain);
        show(depth(5000), fibonacci(18), chain.toString().length());
    }
}
