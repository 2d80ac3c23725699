class ImportAfterClass {
}
import java.util.List;
