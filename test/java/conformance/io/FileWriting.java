import java.io.*;
import java.util.*;

public class FileWriting {
    public static void main(String[] args) throws Exception {
        File file = new File("statistics.txt");
        System.out.println(file.exists() + " " + file.length() + " " + file.getName());
        FileWriter writer = new FileWriter(file);
        writer.write("faults: ");
        writer.append('4').append("2");
        writer.write(new char[] {'a', '\n', 'b'}, 1, 1);
        System.out.println(file.exists() + " " + file.length());
        writer.close();
        writer.close();
        System.out.println(file.length());
        try (FileWriter more = new FileWriter("statistics.txt", true)) {
            more.write("again");
        }
        System.out.println(file.length());
        new FileWriter(file).close();
        System.out.println(file.length() + " " + file.delete() + " " + file.delete());
        try {
            writer.write("late");
        } catch (IOException failure) {
            System.out.println(failure);
        }
    }
}
