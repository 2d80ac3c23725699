public class InterfaceInitialization {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    interface Plain {
        int VALUE = say("Plain");
    }

    interface WithDefault {
        int OTHER = say("WithDefault");

        default void nothing() {}
    }

    static class Both implements Plain, WithDefault {
        static { say("Both"); }

        int value() {
            return VALUE;
        }
    }

    public static void main(String[] args) {
        Both both = new Both();
        System.out.println("made");
        System.out.println(both.value());
    }
}
