class ListOperations extends Operations {
    final List<Integer> list;
    ListIterator<Integer> cursor;
    List<Integer> window;

    ListOperations(List<Integer> list) {
        this.list = list;
        cursor = list.listIterator();
        window = list.subList(0, 0);
    }

    int operationCount() { return 24; }

    Object subject() { return list; }

    int index() { return random.nextInt(list.size() + 3) - 1; }

    Object perform(int operation) {
        switch (operation) {
            case 0: return list.get(index());
            case 1: return list.set(index(), element());
            case 2: list.add(index(), element()); return null;
            case 3: return list.remove(index());
            case 4: return list.addAll(index(), elements());
            case 5: return list.indexOf(element()) + " " + list.lastIndexOf(element()) + " " + list.hashCode();
            case 6: list.sort(Comparator.comparingInt(element -> element % 3)); return null;
            case 7: list.replaceAll(element -> (element + 1) % 10); return null;
            case 8: iterator = list.iterator(); return iterator.hasNext();
            case 9: iterator = cursor = list.listIterator(index()); return cursor.hasPrevious();
            case 10: return cursor.previous() + " " + cursor.nextIndex();
            case 11: cursor.set(element()); return null;
            case 12: cursor.add(element()); return cursor.previousIndex();
            case 13: return onWindow();
            case 14: return list instanceof Vector<Integer> vector ? onVector(vector) : list.equals(elements());
            default: return onCollection(list);
        }
    }

    Object onWindow() {
        if (list instanceof CopyOnWriteArrayList) return null;
        if (random.nextInt(4) > 0) window = list.subList(index() / 2, index());
        switch (random.nextInt(4)) {
            case 0: window.clear(); break;
            case 1: window.add(element()); break;
            case 2: window.remove(element()); break;
            default: Collections.reverse(window);
        }
        return window.toString();
    }

    Object onVector(Vector<Integer> vector) {
        switch (random.nextInt(8)) {
            case 0: return vector.elementAt(index());
            case 1: vector.insertElementAt(element(), index()); return vector.capacity();
            case 2: vector.removeElementAt(index()); return null;
            case 3: return vector.removeElement(element());
            case 4: vector.setElementAt(element(), index()); return vector.lastElement();
            default: enumeration = vector.elements(); return null;
        }
    }
}
