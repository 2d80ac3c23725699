import java.util.*;

class GenericInstanceof {
    void run() {
        Object o = null;
        boolean a = o instanceof List<String>;
    }
}
