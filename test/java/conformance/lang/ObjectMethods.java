public class ObjectMethods {
    static class Fixed {
        public int hashCode() {
            return -255;
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Object object = new Object();
        show(new Fixed(), object.equals(object), object.equals(new Object()), object.hashCode() == System.identityHashCode(object));
        show(object.toString().equals("java.lang.Object@" + Integer.toHexString(object.hashCode())), object.hashCode() >= 0);
    }
}
