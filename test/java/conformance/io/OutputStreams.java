import java.io.*;
import java.util.*;

public class OutputStreams {

    public static void main(String[] args) throws Exception {
        File f = new File("log.txt");
        PrintStream o = new PrintStream(new FileOutputStream(f), true);
        o.printf("%d%n", 12);
        System.out.println(f.length());
        o.close();
        o.println(1);
        System.out.println(f.length() + " " + o.checkError());
        FileOutputStream s = new FileOutputStream("log.txt", true);
        s.write("ab".getBytes());
        Writer w = new OutputStreamWriter(s);
        w.write("xyz");
        System.out.println(f.length());
        w.close();
        System.out.println(f.length());
        try {
            s.write(1);
        } catch (IOException e) {
            System.out.println(e);
        }
        try {
            w.write("a");
        } catch (IOException e) {
            System.out.println(e);
        }
        PrintWriter pw = new PrintWriter(new FileOutputStream(f));
        pw.print(1);
        System.out.println(f.length());
        pw.flush();
        System.out.println(f.length());
        OutputStream out = System.out;
        out.write('a');
        out.flush();
    }
}
