import java.util.List

class MissingSemicolonAfterImport {
}
