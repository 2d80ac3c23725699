// The abstract methods of Collection, List and Map, by what they do: a wrapper forwards some and refuses others.

export const EQUALITY = ['boolean equals(Object other)', 'int hashCode()'];

export const COLLECTION_QUERIES = [
  'int size()',
  'boolean isEmpty()',
  'boolean contains(Object element)',
  'boolean containsAll(Collection<?> elements)',
  'Object[] toArray()',
  '<T> T[] toArray(T[] target)',
];

export const COLLECTION_CHANGES = [
  'boolean add(E element)',
  'boolean remove(Object element)',
  'boolean addAll(Collection<? extends E> elements)',
  'boolean removeAll(Collection<?> elements)',
  'boolean retainAll(Collection<?> elements)',
  'void clear()',
];

export const LIST_QUERIES = [
  'E get(int index)',
  'int indexOf(Object element)',
  'int lastIndexOf(Object element)',
];

export const LIST_CHANGES = [
  'E set(int index, E element)',
  'void add(int index, E element)',
  'E remove(int index)',
  'boolean addAll(int index, Collection<? extends E> elements)',
];

export const LIST_VIEWS = [
  'ListIterator<E> listIterator()',
  'ListIterator<E> listIterator(int index)',
  'List<E> subList(int from, int to)',
];

export const MAP_QUERIES = [
  'int size()',
  'boolean isEmpty()',
  'boolean containsKey(Object key)',
  'boolean containsValue(Object value)',
  'V get(Object key)',
];

export const MAP_CHANGES = [
  'V put(K key, V value)',
  'V remove(Object key)',
  'void putAll(Map<? extends K, ? extends V> entries)',
  'void clear()',
];

export const MAP_VIEWS = ['Set<K> keySet()', 'Collection<V> values()', 'Set<Map.Entry<K, V>> entrySet()'];

/** Map's default methods that change it, by name. */
export const MAP_UPDATES = {
  putIfAbsent: 'V putIfAbsent(K key, V value)',
  removeExact: 'boolean remove(Object key, Object value)',
  replace: 'V replace(K key, V value)',
  replaceExact: 'boolean replace(K key, V oldValue, V newValue)',
  replaceAll: 'void replaceAll(BiFunction<? super K, ? super V, ? extends V> function)',
  computeIfAbsent: 'V computeIfAbsent(K key, Function<? super K, ? extends V> function)',
  computeIfPresent: 'V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function)',
  compute: 'V compute(K key, BiFunction<? super K, ? super V, ? extends V> function)',
  merge: 'V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function)',
};
