import java.util.*;

public class PageAddressKeys {
    public static void main(String[] args) {
        Map<Integer, Integer> frames = new HashMap<>();
        for (int page = 0; page < 64; page++) {
            frames.put((page * 37 % 64) * 1024, page);
            if (page % 8 == 7) System.out.println(frames.values());
        }
        for (int page = 0; page < 60; page++) {
            frames.remove(page * 1024);
            if (page % 8 == 7) System.out.println(frames.values());
        }
    }
}
