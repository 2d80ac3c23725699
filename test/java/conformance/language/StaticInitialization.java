public class StaticInitialization {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    static class Base {
        static int inherited = say("Base");
    }

    static class Derived extends Base {
        static final int CONSTANT = 4;
        static int own = say("Derived");
    }

    static class Written {
        static int value = say("Written");
    }

    static class Called {
        static { say("Called"); }

        static void call(int value) {}
    }

    static class Made {
        static { say("Made"); }

        Made(int value) {}
    }

    public static void main(String[] args) {
        System.out.println(Derived.CONSTANT + " " + new Derived[1].length + " " + Derived.class.getSimpleName());
        System.out.println(Derived.inherited);
        System.out.println(Derived.own);
        Written.value = say("value first");
        Called.call(say("argument first"));
        new Made(say("argument last"));
    }
}
