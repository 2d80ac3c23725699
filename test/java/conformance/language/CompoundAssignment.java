public class CompoundAssignment {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        byte small = 127;
        small++;
        short medium = -1;
        medium >>>= 10;
        int whole = 10;
        whole *= 1.55;
        whole /= 0.5f;
        long wide = 1;
        wide <<= 40;
        wide -= 0.5;
        boolean flag = true;
        flag ^= true;
        flag |= whole > 1;
        String text = null;
        text += null;
        text += 'c';
        text += 1 + 2;
        show(small, medium, whole, wide, flag, text);
    }
}
