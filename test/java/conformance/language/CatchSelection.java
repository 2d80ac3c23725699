import java.io.IOException;

public class CatchSelection {
    static void raise(int kind) throws IOException {
        if (kind == 0) throw new IOException("checked");
        if (kind == 1) throw new NumberFormatException("subclass");
        if (kind == 2) throw new IllegalStateException();
        if (kind == 3) throw new AssertionError(3);
    }

    public static void main(String[] args) {
        for (int kind = 0; kind < 5; kind++) {
            try {
                try {
                    raise(kind);
                    System.out.println("nothing");
                } catch (IOException | IllegalArgumentException exception) {
                    System.out.println("inner " + exception);
                    if (kind == 1) throw new RuntimeException(exception);
                } catch (RuntimeException exception) {
                    System.out.println("second " + exception);
                }
            } catch (Throwable throwable) {
                System.out.println("outer " + throwable);
            }
        }
    }
}
