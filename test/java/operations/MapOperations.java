class MapOperations extends Operations {
    final Map<Integer, Integer> map;

    MapOperations(Map<Integer, Integer> map, int variety, int stride) {
        this.map = map;
        this.variety = variety;
        this.stride = stride;
    }

    int operationCount() { return 27; }

    Object subject() { return map; }

    Integer value() { return random.nextInt(4); }

    Integer valueOrNull() { return random.nextInt(4) == 0 ? null : value(); }

    Object perform(int operation) {
        switch (operation) {
            case 0: return map.get(element()) + " " + map.getOrDefault(element(), -1) + " " + map.containsKey(element());
            case 1: return map.remove(element());
            case 2: return map.remove(element(), value());
            case 3: return map.putIfAbsent(element(), value());
            case 4: return map.replace(element(), value()) + " " + map.replace(element(), value(), value());
            case 5: return map.computeIfAbsent(element(), key -> valueOrNull());
            case 6: return map.computeIfPresent(element(), (key, old) -> valueOrNull());
            case 7: return map.compute(element(), (key, old) -> valueOrNull());
            case 8: return map.merge(element(), value(), (old, given) -> valueOrNull());
            case 9:
                Map<Integer, Integer> others = new HashMap<>();
                for (Integer key : elements()) others.put(key, value());
                map.putAll(others);
                return map.equals(others) + " " + map.hashCode() + " " + map.containsValue(value());
            case 10: iterator = map.keySet().iterator(); return null;
            case 11: iterator = map.values().iterator(); return iterator.hasNext();
            case 12: return map.keySet().removeAll(elements()) + " " + map.values().remove(value());
            case 13:
                List<Integer> seen = new ArrayList<>();
                map.forEach((key, value) -> seen.add(key));
                return seen;
            case 14: return new HashMap<>(map) + " " + new Hashtable<>(map) + " " + new HashSet<>(map.keySet());
            case 15:
                if (random.nextInt(30) == 0) map.clear();
                if (map instanceof Hashtable<Integer, Integer> table) enumeration = table.keys();
                if (map instanceof ConcurrentHashMap<Integer, Integer> table) enumeration = table.keys();
                return map.size();
            case 16:
            case 17: return map instanceof NavigableMap<Integer, Integer> sorted ? navigate(sorted, 0) : null;
            default: return map.put(element(), value());
        }
    }

    Object navigate(NavigableMap<Integer, Integer> view, int depth) {
        switch (random.nextInt(depth < 2 ? 5 : 12)) {
            case 0: return navigate(view.headMap(element(), random.nextBoolean()), depth + 1);
            case 1: return navigate(view.tailMap(element(), random.nextBoolean()), depth + 1);
            case 2: return navigate(view.subMap(element(), random.nextBoolean(), element(), true), depth + 1);
            case 3: return navigate(view.descendingMap(), depth + 1);
            case 4: return view.floorKey(element()) + " " + view.higherEntry(element()) + " " + view;
            case 5: return view.lowerKey(element()) + " " + view.ceilingKey(element()) + " " + view.size();
            case 6: return view.pollFirstEntry() + " " + view.pollLastEntry();
            case 7: return view.firstKey() + " " + view.lastKey();
            case 8: return view.put(element(), value());
            case 9: return view.remove(element());
            default: iterator = view.keySet().iterator(); return view.descendingKeySet();
        }
    }
}
