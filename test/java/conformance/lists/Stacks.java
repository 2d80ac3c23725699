import java.util.*;
import java.util.function.*;

public class Stacks {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Stack<String> stack = new Stack<>();
        show(() -> stack.pop());
        show(() -> stack.peek());
        System.out.println(stack.push("a") + stack.push("b") + stack.push("c") + stack.empty());
        System.out.println(stack.search("a") + " " + stack.search("c") + " " + stack.search("z"));
        System.out.println(stack.pop() + stack.peek() + stack + stack.get(0));
    }
}
