public class Loops {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        int total = 0;
        for (int i = 0, j = 10; i < j; i += 2, j--) total += i * j;
        do total++;
        while (total < 0);
        while (true) {
            if (++total % 7 != 0) continue;
            break;
        }
        int rounds = 0;
        do {
            if (rounds == 1) continue;
            total *= 2;
        } while (++rounds < 3);
        for (; ; ) if (total-- % 5 == 0) break;
        show(total, rounds);
    }
}
