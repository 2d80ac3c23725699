class CatchWithoutTry {
    void run() {
        int a = 1;
        catch (Exception e) {
        }
    }
}
