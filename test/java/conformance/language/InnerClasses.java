public class InnerClasses {
    int value = 1;

    class Middle {
        int value = 2;

        class Deep {
            int value = 3;

            String all() {
                InnerClasses.this.value += 10;
                return value + " " + Middle.this.value + " " + InnerClasses.this.value + " " + secret();
            }
        }
    }

    private String secret() {
        return "secret" + value;
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        InnerClasses first = new InnerClasses(), second = new InnerClasses();
        Middle.Deep deep = first.new Middle().new Deep();
        show(deep.all(), deep.all(), second.new Middle().new Deep().all(), deep.getClass().getName());
    }
}
