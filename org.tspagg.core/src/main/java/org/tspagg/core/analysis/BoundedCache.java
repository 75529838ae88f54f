package org.tspagg.core.analysis;

import java.util.Iterator;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** A thread-safe map that forgets its least recently used entries once their weight is too much. */
final class BoundedCache<K, V> {
  private record Weighed<V>(V value, long weight) {}

  private final LinkedHashMap<K, Weighed<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private long weight;

  BoundedCache(long capacity) {
    this.capacity = capacity;
  }

  synchronized @Nullable V get(K key) {
    Weighed<V> entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  synchronized void put(K key, V value, long entryWeight) {
    if (entryWeight > capacity) {
      return;
    }
    Weighed<V> replaced = entries.put(key, new Weighed<>(value, entryWeight));
    weight += entryWeight - (replaced == null ? 0 : replaced.weight());
    for (Iterator<Weighed<V>> eldest = entries.values().iterator(); weight > capacity; ) {
      weight -= eldest.next().weight();
      eldest.remove();
    }
  }
}
