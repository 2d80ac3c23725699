class RecordMembers {
    record Renamed(int page) {
        Renamed(int number) { this.page = number; }
    }
    record Widened(int page) {
        public long page() { return page; }
    }
    public record Closed(int page) {
        Closed {}
    }
    record Undelegated(int page) {
        Undelegated() {
            this.page = 0;
        }
    }
}
