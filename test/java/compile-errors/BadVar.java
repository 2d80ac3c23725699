class BadVar {
    void run() {
        var a;
        var b = null;
        var c = () -> 1;
        var d = 1;
        d = "text";
    }
}
