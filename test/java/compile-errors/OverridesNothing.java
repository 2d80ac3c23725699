class OverridesNothing {
    @Override
    public boolean equals(OverridesNothing other) { return true; }
    @Override
    public String tostring() { return ""; }
}
