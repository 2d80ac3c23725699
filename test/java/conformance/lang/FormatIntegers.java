public class FormatIntegers {
    public static void main(String[] args) {
        System.out.println(String.format("[%d] [%5d] [%-5d] [%05d] [%+d] [% d] [%,d] [%(d] [%(08d] [%,012d]", 1, 2, 3, -4, 5, 6, -1234567L, -8, -9, 1234567));
        System.out.println(String.format("[%x] [%X] [%#x] [%08x] [%#06x] [%o] [%#o] [%x] [%x] [%d]", 255, 255, 255, -1, 10, 8, 8, (byte) -1, -1L, null));
    }
}
