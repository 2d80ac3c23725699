import java.io.*;
import java.util.*;

public class BufferedWriting {
    public static void main(String[] args) throws Exception {
        File file = new File("buffered.txt");
        System.out.println(file.createNewFile() + " " + file.createNewFile());
        BufferedWriter writer = new BufferedWriter(new FileWriter(file));
        writer.write("line");
        writer.newLine();
        System.out.println(file.length());
        writer.flush();
        System.out.println(file.length());
        PrintWriter printer = new PrintWriter(writer);
        printer.printf("%5d%n", 3);
        printer.close();
        printer.println("lost");
        System.out.println(file.length() + " " + printer.checkError());
    }
}
