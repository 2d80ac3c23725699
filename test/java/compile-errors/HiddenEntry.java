import java.util.*;

class HiddenEntry {
    HashMap.Entry<String, String> inherited;
    Hashtable.Entry<String, String> hidden;

    static class Cache extends LinkedHashMap<String, String> {
        Entry<String, String> eldest;
    }
}
