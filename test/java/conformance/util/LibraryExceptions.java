import java.io.*;
import java.util.*;

public class LibraryExceptions {
    public static void main(String[] args) throws Exception {
        List<Exception> failures = List.of(new NoSuchElementException("gone"), new ConcurrentModificationException(), new EmptyStackException(),
                new InputMismatchException("bad"), new FileNotFoundException("log.txt"), new UncheckedIOException(new IOException("disk")));
        for (Exception failure : failures) {
            System.out.println(failure + " " + (failure instanceof RuntimeException) + " " + (failure instanceof IOException) + " " + failure.getCause());
        }
    }
}
