class MixedCaseForms {
    enum State { READY, WAITING }

    void show(State state) {
        switch (state) {
            case READY: break;
            case WAITING ->
                System.out.println("waiting");
        }
    }
}
