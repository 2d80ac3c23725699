class UnassignedAfterSwitch {
    void run(int key) {
        String name;
        switch (key) {
            case 1: name = "one"; break;
            case 2: name = "two"; break;
        }
        System.out.println(name);
    }
}
