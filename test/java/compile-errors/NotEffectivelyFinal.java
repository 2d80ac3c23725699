class NotEffectivelyFinal {
    void run() {
        int count = 0;
        count++;
        Runnable a = () -> System.out.println(count);
        for (int i = 0; i < 3; i++) {
            Runnable b = () -> System.out.println(i);
        }
    }
}
