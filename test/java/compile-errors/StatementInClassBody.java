class StatementInClassBody {
    int a;
    a = 3;
}
