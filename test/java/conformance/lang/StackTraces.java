import java.io.PrintWriter;
import java.io.StringWriter;

public class StackTraces {
    static class Failure extends RuntimeException {
        Failure(Throwable cause) {
            super("wrapped", cause);
        }
    }

    static class Part {
        int size = divide(0);
    }

    static int divide(int divisor) {
        return 1 / divisor;
    }

    static void build() {
        try {
            new Part();
        } catch (ArithmeticException exception) {
            Failure failure = new Failure(exception);
            failure.addSuppressed(new Exception("aside"));
            throw failure;
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        try {
            build();
        } catch (Failure failure) {
            StringWriter text = new StringWriter();
            failure.printStackTrace(new PrintWriter(text));
            // Whatever has called main is left out.
            for (String line : text.toString().split("\n"))
                if (!line.contains("\tat ") || line.contains("StackTraces"))
                    System.out.println(line.replaceAll("\\d+ more", "more"));
            StackTraceElement top = failure.getStackTrace()[0];
            show(top.getClassName(), top.getMethodName(), top.getFileName(), top.getLineNumber());
        }
    }
}
