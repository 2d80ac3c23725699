class PrivateAccess {
    void run(Vault vault) {
        vault.secret = 1;
        vault.open();
        new Vault();
        Vault.Key key;
    }
}

class Vault {
    private int secret;
    private Vault() {}
    private void open() {}
    private class Key {}
}
