public class ShortCircuit {
    static boolean say(String name, boolean value) {
        System.out.print(name);
        return value;
    }

    public static void main(String[] args) {
        System.out.println(say("a", false) && say("b", true));
        System.out.println(say("a", true) || say("b", true));
        System.out.println(say("a", false) & say("b", true) | say("c", true) ^ say("d", true));
        System.out.println(say("a", true) && (say("b", false) || say("c", true)) ? say("d", false) : say("e", true));
    }
}
