import java.io.*;
import java.util.*;

public class OwnWriter {
    static class Shouting extends Writer {
        public void write(char[] characters, int offset, int length) {
            System.out.print(new String(characters, offset, length).toUpperCase());
        }

        public void flush() {}

        public void close() { System.out.println("closed"); }
    }

    public static void main(String[] args) throws Exception {
        try (PrintWriter printer = new PrintWriter(new Shouting())) {
            printer.println("quiet " + 1);
        }
    }
}
