public class StackTraceLines {
    static class Chain {
        Chain next(boolean fails) {
            if (fails) throw new IllegalStateException();
            return this;
        }
    }

    static class Early {
        static final StackTraceElement PLACE = new Throwable().getStackTrace()[0];
    }

    public static void main(String[] args) {
        try {
            new Chain()
                .next(false)
                .next(true)
                .next(false);
        } catch (IllegalStateException exception) {
            System.out.println(exception.getStackTrace()[0] + " " + exception.getStackTrace()[1]);
        }
        System.out.println(Early.PLACE);
    }
}
