class SwitchOnLong {
    void run() {
        long key = 1;
        switch (key) {
        }
    }
}
