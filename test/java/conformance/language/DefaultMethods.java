public class DefaultMethods {
    interface Named {
        default String name() { return "named " + hidden(); }
        private String hidden() { return "privately"; }
        static String version() { return "1"; }
    }

    interface Titled extends Named {
        default String name() { return "titled and " + Named.super.name(); }
    }

    static class Plain {
        public String name() { return "class wins"; }
    }

    static class Both implements Named, Titled {}

    static class Inheriting extends Plain implements Titled {}

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Named inheriting = new Inheriting();
        show(new Both().name(), inheriting.name(), Named.version());
    }
}
