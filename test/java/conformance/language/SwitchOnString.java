public class SwitchOnString {
    public static void main(String[] args) {
        for (String word : new String[] {"Aa", "BB", new String("stop"), "other"}) {
            switch (word) {
                case "Aa":
                    System.out.println("first");
                    continue;
                case "BB":
                    System.out.println("same hash");
                    break;
                case "stop":
                    System.out.println("by value");
            }
            System.out.println("after " + word);
        }
    }
}
