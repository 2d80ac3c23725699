class RepeatedModifier {
    public public void run() {
    }
}
