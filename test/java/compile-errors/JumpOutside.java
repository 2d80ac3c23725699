class JumpOutside {
    void run() {
        break;
        continue;
        for (;;) {
            break missing;
        }
    }
}
