import java.util.function.Supplier;

public class EnclosingInstances {
    static class Holder {
        final Supplier<String> supplier;

        Holder(Supplier<String> supplier) { this.supplier = supplier; }
    }

    String name() { return "outer"; }

    class Early extends Holder {
        Early() {
            super(new Supplier<String>() {
                public String get() { return name(); }
            });
        }
    }

    private class Nested extends EnclosingInstances {
        String name() { return "nested"; }
        String enclosingName() { return EnclosingInstances.this.name(); }
        String ofNewOne() { return new Nested().enclosingName(); }
    }

    class Counter { Counter(int start) {} }

    public static void main(String[] args) {
        EnclosingInstances outer = new EnclosingInstances();
        System.out.println(outer.new Early().supplier.get() + " " + outer.new Nested().ofNewOne());
        final int seen;
        outer.new Counter(seen = 7) {{ System.out.println(seen); }};
        int evaluated = 0;
        try {
            EnclosingInstances missing = null;
            missing.new Counter(evaluated++) {};
        } catch (NullPointerException failure) {
            System.out.println(evaluated);
        }
    }
}
