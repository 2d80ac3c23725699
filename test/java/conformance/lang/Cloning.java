public class Cloning {
    static class Sheep implements Cloneable {
        int age = 3;
        int[] wool = {1};

        public Sheep clone() throws CloneNotSupportedException {
            return (Sheep) super.clone();
        }
    }

    static class Goat {
        Object copy() throws CloneNotSupportedException {
            return clone();
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) throws Exception {
        String name = "Dolly".toLowerCase();
        Sheep first = new Sheep() {
            public String toString() {
                return name + age;
            }
        };
        Sheep second = first.clone();
        second.age++;
        show(first, second, first.wool == second.wool, first.getClass() == second.getClass());
        try {
            new Goat().copy();
        } catch (CloneNotSupportedException exception) {
            show(exception);
        }
    }
}
