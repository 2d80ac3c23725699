public class CharacterClasses {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (char each : "aZ5_ \t$\u00e9\u00df\u00a0\u0663".toCharArray()) {
            show((int) each, Character.isLetter(each), Character.isDigit(each), Character.isLetterOrDigit(each), Character.isWhitespace(each),
                Character.isUpperCase(each), Character.isLowerCase(each), Character.isJavaIdentifierStart(each),
                (int) Character.toUpperCase(each), (int) Character.toLowerCase(each), Character.getNumericValue(each), Character.digit(each, 16));
        }
        show(Character.forDigit(11, 16), Character.toString('x'), Character.toString(65), Character.toUpperCase(97));
    }
}
