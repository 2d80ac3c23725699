public class AnonymousClasses {
    abstract static class Greeter {
        final String greeting;

        Greeter(String greeting) {
            this.greeting = greeting;
            System.out.println("early " + greet());
        }

        abstract String greet();
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (String name : new String[] {"Ada", "Bob"}) {
            Greeter greeter = new Greeter("Hello") {
                int calls = 10;

                { calls++; }

                String greet() {
                    return greeting + " " + name + " " + calls++;
                }
            };
            show(greeter.greet(), greeter.getClass().getName(), greeter.getClass().getSimpleName().isEmpty());
        }
    }
}
