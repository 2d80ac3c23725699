public class CurrentThread {
    static String caller() {
        return Thread.currentThread().getStackTrace()[2].getMethodName();
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) throws Exception {
        Thread.sleep(1);
        show(caller(), Thread.currentThread() == Thread.currentThread());
    }
}
