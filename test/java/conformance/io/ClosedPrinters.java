import java.io.*;
import java.util.*;

public class ClosedPrinters {
    public static void main(String[] args) throws IOException {
        StringWriter text = new StringWriter();
        PrintWriter printer = new PrintWriter(new BufferedWriter(text));
        printer.printf(Locale.US, "%.1f ", 0.25);
        System.out.println("[" + text + "] " + printer.checkError() + " [" + text + "]");
        try {
            printer.printf("before %d", "a mistake");
        } catch (IllegalFormatException exception) {
            printer.close();
            printer.close();
        }
        System.out.println(text + " " + printer.checkError());

        PrintWriter direct = new PrintWriter(text);
        direct.close();
        direct.print("lost");
        System.out.println(text + " " + direct.checkError());
        try {
            new BufferedWriter(text, 0);
        } catch (IllegalArgumentException exception) {
            System.out.println(exception);
        }
    }
}
