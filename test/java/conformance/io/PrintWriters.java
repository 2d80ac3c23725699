import java.io.*;
import java.util.*;

public class PrintWriters {
    public static void main(String[] args) throws Exception {
        StringWriter text = new StringWriter();
        try (PrintWriter printer = new PrintWriter(text)) {
            printer.print(1.5f);
            printer.print('c');
            printer.println(List.of(1));
            printer.format("%s=%.1f", "x", 2.25).println();
            printer.write("abc", 1, 2);
        }
        System.out.println(text);
        PrintWriter console = new PrintWriter(System.out);
        console.println("buffered");
        System.out.println("direct");
        console.flush();
        new PrintWriter(System.out, true).println("flushed at once");
    }
}
