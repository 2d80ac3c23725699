class BadOverrides {
    static class Base {
        public void a() {}
        int b() { return 0; }
        void c() {}
        static void d() {}
        void e() {}
    }
    static class Derived extends Base {
        void a() {}
        long b() { return 0; }
        void c() throws Exception {}
        void d() {}
        static void e() {}
    }
}
