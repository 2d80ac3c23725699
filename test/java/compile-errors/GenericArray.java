import java.util.*;

class GenericArray<T> {
    T[] items = new T[3];
    List<String>[] lists = new List<String>[3];
    T item = new T();
    static T shared;
}
