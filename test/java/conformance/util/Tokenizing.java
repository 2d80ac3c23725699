import java.util.*;

public class Tokenizing {

    public static void main(String[] args) throws Exception {
        StringTokenizer t = new StringTokenizer("a b,c  ,", " ,", true);
        System.out.println(t.countTokens() + "" + Collections.list(t));
        t = new StringTokenizer("a b,c\t");
        System.out.println(t.nextToken() + "|" + t.nextToken(",") + "|" + t.hasMoreTokens() + t.nextElement());
        try {
            t.nextToken();
        } catch (NoSuchElementException e) {
            System.out.println(e);
        }
        t = new StringTokenizer("a//b", "/");
        t.nextToken();
        t.hasMoreTokens();
        System.out.println(t.nextToken("b"));
    }
}
