import java.util.*;

class AbstractCreated {
    abstract static class Shape {}
    enum Color { RED }
    Object a = new Shape();
    Object b = new List<String>();
    Object c = new Color();
}
