import java.util.*;
import java.util.function.*;

public class FunctionCombinators {
    public static void main(String[] args) {
        Function<Integer, Integer> twice = number -> number * 2;
        BiFunction<Integer, Integer, Integer> sum = Integer::sum;
        System.out.println(twice.andThen(number -> number + 1).apply(5) + " " + twice.<Integer>compose(number -> number + 1).apply(5) + " " + sum.andThen(twice).apply(1, 2));
        Predicate<String> empty = String::isEmpty;
        System.out.println(empty.negate().and(text -> text.length() > 1).test("ab") + " " + empty.or(Predicate.isEqual("x")).test("x") + " " + Predicate.not(empty).test(""));
        Consumer<String> print = System.out::print;
        print.andThen(System.out::println).accept("echo");
        IntUnaryOperator next = number -> number + 1;
        IntPredicate even = number -> number % 2 == 0;
        System.out.println(next.andThen(next).applyAsInt(1) + " " + even.negate().test(3) + " " + Function.identity().apply("same"));
        System.out.println(BinaryOperator.<String>maxBy(Comparator.comparing(String::length)).apply("ab", "cd") + UnaryOperator.identity().apply(1));
    }
}
