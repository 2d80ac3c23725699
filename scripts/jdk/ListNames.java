import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;

/** Prints the names behind interpreter/library/jdk-index.ts. The arguments are the classes whose members are wanted. */
public class ListNames {
    private static final Map<String, Set<String>> classes = new TreeMap<>();
    private static final Map<String, Set<String>> members = new TreeMap<>();

    public static void main(String[] wanted) throws Exception {
        for (Module module : ModuleLayer.boot().modules()) {
            for (String name : module.getPackages()) {
                if (module.isExported(name) && name.matches("java\\..*|javax\\.swing.*")) listClasses(module, name);
            }
        }
        for (String name : wanted) {
            try {
                Class<?> type = Class.forName(name, false, null);
                if (isVisible(type.getModifiers())) listMembers(type);
            } catch (ClassNotFoundException ourOwnHelper) {
                continue;
            }
        }
        classes.forEach((name, words) -> System.out.println("classes " + name + " " + String.join(" ", words)));
        members.forEach((name, words) -> System.out.println("members " + name + " " + String.join(" ", words)));
    }

    private static void listClasses(Module module, String packageName) throws Exception {
        Set<String> names = new TreeSet<>();
        Path folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", module.getName(), packageName.replace(".", "/"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[A-Z]*.class")) {
            for (Path file : files) {
                String name = file.getFileName().toString().replace(".class", "");
                Class<?> type = Class.forName(module, packageName + "." + name);
                if (type != null && isVisible(type.getModifiers())) names.add(name.replace('$', '.'));
            }
        }
        classes.put(packageName, names);
    }

    private static void listMembers(Class<?> type) {
        Set<String> words = new TreeSet<>();
        if (members.putIfAbsent(type.getName(), words) != null) return;
        List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
        if (type != Object.class) supertypes.add(type.isInterface() ? Object.class : type.getSuperclass());
        for (Class<?> supertype : supertypes) {
            words.add("^" + supertype.getName());
            listMembers(supertype);
        }
        for (Field field : type.getDeclaredFields()) if (isVisible(field.getModifiers())) words.add(field.getName());
        for (Class<?> nested : type.getDeclaredClasses()) if (isVisible(nested.getModifiers())) words.add(nested.getSimpleName());
        for (Method method : type.getDeclaredMethods()) addCallable(words, method.getName(), method);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) addCallable(words, "<init>", constructor);
        addOverloadCounts(words, type);
    }

    private static void addOverloadCounts(Set<String> words, Class<?> type) {
        List<Executable> callables = new ArrayList<>(List.of(type.getMethods()));
        callables.addAll(List.of(type.getDeclaredConstructors()));
        Map<String, Set<List<Class<?>>>> overloads = new HashMap<>();
        for (Executable callable : callables) {
            if (!isVisible(callable.getModifiers()) || callable.isSynthetic()) continue;
            String key = (callable instanceof Method ? callable.getName() : "<init>") + "/" + callable.getParameterCount();
            overloads.computeIfAbsent(key, absent -> new HashSet<>()).add(List.of(callable.getParameterTypes()));
        }
        overloads.forEach((key, parameters) -> {
            if (parameters.size() > 1) words.add(key + "/" + parameters.size());
        });
    }

    private static void addCallable(Set<String> words, String name, Executable callable) {
        if (!isVisible(callable.getModifiers()) || callable.isSynthetic()) return;
        words.add(name + "/" + callable.getParameterCount() + (callable.isVarArgs() ? "+" : ""));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
