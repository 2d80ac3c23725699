import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/** Compiles each file named on standard input alone, into the working folder, and prints the lines of its errors. */
public class ListErrors {
    public static void main(String[] unused) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        files.setLocation(StandardLocation.CLASS_PATH, List.of());
        files.setLocation(StandardLocation.CLASS_OUTPUT, List.of(new File(".")));
        for (String path : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
            Set<Long> lines = new TreeSet<>();
            DiagnosticListener<JavaFileObject> listener = diagnostic -> {
                if (diagnostic.getKind() == Diagnostic.Kind.ERROR) lines.add(diagnostic.getLineNumber());
            };
            compiler.getTask(null, files, listener, List.of("-proc:none"), null, files.getJavaFileObjects(path)).call();
            System.out.println(lines);
        }
    }
}
