public class CharArithmetic {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        char letter = 'a';
        letter++;
        letter += 1.7;
        show(letter, letter + 1, (char) (letter + 1), "" + letter + 1, letter + 1 + "", +letter, letter - 'a');
        char last = 65535;
        last++;
        int number = 66;
        show((int) last, true ? letter : 0, true ? letter : number, (int) --last);
    }
}
