class Unassigned {
    void run(boolean flag) {
        int a;
        if (flag) a = 1;
        System.out.println(a);
        int b;
        while (flag) b = 1;
        b++;
        int c;
        if (flag && (c = 1) > 0) c++;
        int d = d + 1;
    }
}
