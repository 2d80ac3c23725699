import java.io.Serializable;

public class ArrayTypes {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Object ints = new int[0], strings = new String[0][0];
        show(ints instanceof int[], ints instanceof long[], ints instanceof Object[], ints instanceof Cloneable);
        show(strings instanceof Object[], strings instanceof Comparable[][], strings instanceof String[], strings instanceof Serializable);
        show(ints.getClass().getName(), strings.getClass().getName(), strings.getClass().getSimpleName());
        show(ints.toString().startsWith("[I@"), ints.getClass() == int[].class);
    }
}
