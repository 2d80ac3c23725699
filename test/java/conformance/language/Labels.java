public class Labels {
    public static void main(String[] args) {
        outer:
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                if (j > i) continue outer;
                if (i == 3) break outer;
                System.out.print(i + "" + j + " ");
            }
        }
        block: {
            if (args.length == 0) break block;
            System.out.println("skipped");
        }
        System.out.println("end");
    }
}
