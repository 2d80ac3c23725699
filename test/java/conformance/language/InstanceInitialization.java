public class InstanceInitialization {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    static class Base {
        int first = say("base field");

        { say("base block"); }

        Base() {
            say("base constructor");
            peek();
        }

        void peek() {}
    }

    static class Derived extends Base {
        final int constant = 7;
        int late = say("derived field");
        int unset;

        Derived() {
            this(say("argument"));
            say("outer constructor");
        }

        Derived(int ignored) {
            say("inner constructor");
        }

        void peek() {
            unset = 5;
            System.out.println(late + " " + constant);
        }
    }

    public static void main(String[] args) {
        System.out.println(new Derived().unset);
    }
}
