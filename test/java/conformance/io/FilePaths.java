import java.io.*;

public class FilePaths {
    public static void main(String[] args) throws IOException {
        for (String path : new String[] {"log", "logs/run/1.txt", "/log", "/", "logs//"}) {
            System.out.println(new File(path).getParent() + " " + new File(path).getParentFile());
        }
        File file = new File("paths/log.txt");
        if (!file.getParentFile().isDirectory()) file.getParentFile().mkdirs();
        try (Writer writer = new OutputStreamWriter(new FileOutputStream(file), "UTF-8")) {
            writer.write("caf\u00e9");
        }
        System.out.println(file.canRead() + " " + file.isDirectory() + " " + file.length());
    }
}
