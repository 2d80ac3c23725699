public class SwitchStatement {
    static String name(int number) {
        String text = "";
        switch (number) {
            case 1:
                text += "one ";
            case 2:
                text += "two ";
                break;
            default:
                text += "other ";
            case -5:
                int local = 4;
                text += local;
        }
        return text;
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(name(1), name(2), name(3), name(-5));
        for (char letter : "abz".toCharArray()) {
            switch (letter) {
                case 'a', 'b' -> System.out.println("early");
                default -> System.out.println("late");
            }
        }
        Integer boxed = 2;
        switch (boxed) {
            case 2:
                System.out.println("boxed");
        }
    }
}
