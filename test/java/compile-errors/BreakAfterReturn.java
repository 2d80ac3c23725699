class BreakAfterReturn {
    int pick(int a) {
        switch (a) {
            case 1:
            return 1;
            break;
        }
        return 0;
    }
}
