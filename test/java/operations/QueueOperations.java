/** For sets too, which have only the operations of any collection. */
class QueueOperations extends Operations {
    final Collection<Integer> collection;

    QueueOperations(Collection<Integer> collection, int variety, int stride) {
        this.collection = collection;
        this.variety = variety;
        this.stride = stride;
    }

    int operationCount() { return 12; }

    Object subject() { return collection; }

    Object perform(int operation) {
        int size = collection.size();
        Object result = onAnything(operation);
        // Where this iterator goes on from an element that has been removed is unspecified, and a known difference.
        if (collection instanceof ConcurrentLinkedDeque && collection.size() < size) iterator = collection.iterator();
        return result;
    }

    Object onAnything(int operation) {
        if (operation == 0) {
            iterator = collection.iterator();
            return iterator.hasNext();
        }
        if (operation < 4 && collection instanceof Deque<Integer> deque) return onDeque(deque);
        if (operation < 7 && collection instanceof Queue<Integer> queue) return onQueue(queue);
        return onCollection(collection);
    }

    Object onQueue(Queue<Integer> queue) {
        switch (random.nextInt(10)) {
            case 0: return queue.poll();
            case 1: return queue.remove();
            case 2: return queue.peek() + " " + queue.element();
            default: return queue.offer(element());
        }
    }

    Object onDeque(Deque<Integer> deque) {
        switch (random.nextInt(10)) {
            case 0: return deque.pollLast();
            case 1: return deque.pop();
            case 2: return deque.peekLast() + " " + deque.getLast();
            case 3: return deque.removeLastOccurrence(element());
            case 4: iterator = deque.descendingIterator(); return null;
            case 5: deque.push(element()); return null;
            default: return deque.offerFirst(element());
        }
    }
}
