public class VirtualDispatch {
    static class Base {
        String name = "base";

        String who() { return "Base"; }
        private String secret() { return "base secret"; }
        static String kind() { return "static base"; }
        String all() { return who() + ", " + secret() + ", " + kind(); }
    }

    static class Derived extends Base {
        String name = "derived";

        String who() { return "Derived of " + super.who() + " " + super.name; }
        String secret() { return "derived secret"; }
        static String kind() { return "static derived"; }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (Base each : new Base[] {new Base(), new Derived(), new Base()}) show(each.all(), each.name, each.kind());
        show(new Derived().name, ((Base) new Derived()).name);
    }
}
