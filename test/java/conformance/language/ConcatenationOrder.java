public class ConcatenationOrder {
    static class Loud {
        final String name;

        Loud(String name) {
            this.name = name;
            System.out.println("made " + name);
        }

        public String toString() {
            System.out.println("printed " + name);
            return name.equals("b") ? null : name;
        }
    }

    public static void main(String[] args) {
        System.out.println("" + new Loud("a") + new Loud("b") + new Loud("c"));
        StringBuilder builder = new StringBuilder("x");
        System.out.println("" + builder + builder.append("y"));
        Object nothing = null;
        System.out.println(1 + 2 + "|" + 1 + 2 + nothing + 1.0f + 2L + 'c' + true + (byte) 3);
    }
}
