class AbstractInConcrete {
    abstract void run();
}
