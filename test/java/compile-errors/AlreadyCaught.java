class AlreadyCaught {
    void run() {
        try {
            System.out.println();
        } catch (Exception e) {
        } catch (RuntimeException e) {
        }
    }
}
