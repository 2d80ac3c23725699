import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

/**
 * Compiles and runs each source file named on standard input, all in this JVM, and writes what the nth prints to
 * n.out. Each has a class loader of its own, so their class names may clash.
 */
public class RunPrograms {
    public static void main(String[] arguments) throws Exception {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.US, StandardCharsets.UTF_8);
        List<String> sources = new String(System.in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        PrintStream report = System.out;
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        for (int index = 0; index < sources.size(); index++) {
            Path source = Path.of(sources.get(index));
            Path classes = Files.createDirectory(Path.of("classes" + index));
            List<String> options = List.of("-g", "-proc:none", "-nowarn", "-d", classes.toString());
            StringWriter errors = new StringWriter();
            if (!compiler.getTask(errors, files, null, options, null, files.getJavaFileObjects(source)).call()) {
                report.print(errors);
                continue;
            }
            try (PrintStream output = new PrintStream(index + ".out", StandardCharsets.UTF_8);
                    URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
                System.setOut(output);
                String name = source.getFileName().toString().replace(".java", "");
                loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
            } catch (InvocationTargetException failure) {
                report.println(source + " ended with " + failure.getCause() + " at " + Arrays.toString(failure.getCause().getStackTrace()));
            }
        }
    }
}
