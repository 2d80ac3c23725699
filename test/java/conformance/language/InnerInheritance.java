public class InnerInheritance {
    final String name;

    InnerInheritance(String name) {
        this.name = name;
    }

    class Base {
        Base() {
            System.out.println(describe());
        }

        String describe() { return "base of " + name; }
    }

    class Derived extends Base {
        String describe() { return "derived of " + name + ", " + super.describe(); }
    }

    static class Outside extends Base {
        Outside(InnerInheritance outer) {
            outer.super();
        }
    }

    public static void main(String[] args) {
        new InnerInheritance("one").new Derived();
        new Outside(new InnerInheritance("two"));
        new InnerInheritance("three").new Base() {
            String describe() { return "anonymous, " + super.describe(); }
        };
    }
}
