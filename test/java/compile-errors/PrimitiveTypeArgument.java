import java.util.*;

class PrimitiveTypeArgument {
    List<int> numbers;
}
