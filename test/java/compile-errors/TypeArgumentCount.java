import java.util.*;

class TypeArgumentCount {
    Map<String> a;
    String<Integer> b;
}
