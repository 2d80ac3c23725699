import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/** Prints the supertypes and the callable members of each class named, for test/java/library-signatures.test.ts. */
public class ListSignatures {
    public static void main(String[] names) throws Exception {
        for (String name : names) {
            Class<?> type = Class.forName(name, false, null);
            for (Constructor<?> constructor : type.getDeclaredConstructors()) print(name, "<init>", constructor, void.class);
            for (Method method : type.getMethods()) {
                if (Modifier.isAbstract(method.getModifiers())) System.out.println(name + "|abstract|" + method.getName());
            }
            for (Class<?> ancestor : ancestors(type, new LinkedHashSet<>(List.of(Object.class)))) {
                System.out.println(name + "|extends|" + ancestor.getName());
                for (Method method : ancestor.getDeclaredMethods()) {
                    boolean isInherited = ancestor == type || !(ancestor.isInterface() && Modifier.isStatic(method.getModifiers()));
                    if (isInherited) print(name, method.getName(), method, method.getGenericReturnType());
                }
            }
        }
    }

    private static Set<Class<?>> ancestors(Class<?> type, Set<Class<?>> found) {
        if (type == null || !found.add(type)) return found;
        for (Class<?> parent : type.getInterfaces()) ancestors(parent, found);
        return ancestors(type.getSuperclass(), found);
    }

    private static void print(String owner, String name, Executable member, Type result) {
        if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0 || member.isSynthetic()) return;
        Stream<Type> checked = Stream.of(member.getGenericExceptionTypes())
                .filter(thrown -> !(thrown instanceof Class<?> named && RuntimeException.class.isAssignableFrom(named)));
        String modifier = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        System.out.println(String.join("|", owner, name, describeAll(Stream.of(member.getGenericParameterTypes()), ";"),
                modifier + describe(result), describeAll(checked, ";")));
    }

    private static String describeAll(Stream<Type> types, String separator) {
        return types.map(ListSignatures::describe).collect(Collectors.joining(separator));
    }

    /** Every type variable is `_`, as their names do not matter. */
    private static String describe(Type type) {
        if (type instanceof TypeVariable) return "_";
        if (type instanceof GenericArrayType array) return describe(array.getGenericComponentType()) + "[]";
        if (type instanceof ParameterizedType generic) {
            return describe(generic.getRawType()) + "<" + describeAll(Stream.of(generic.getActualTypeArguments()), ",") + ">";
        }
        if (type instanceof WildcardType wildcard) {
            if (wildcard.getLowerBounds().length > 0) return "? super " + describe(wildcard.getLowerBounds()[0]);
            return wildcard.getUpperBounds()[0] == Object.class ? "?" : "? extends " + describe(wildcard.getUpperBounds()[0]);
        }
        return type.getTypeName();
    }
}
