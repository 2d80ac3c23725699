import java.util.Arraylist;
import java.utils.*;
import static java.lang.Math.maximum;

class UnknownImport {
}
