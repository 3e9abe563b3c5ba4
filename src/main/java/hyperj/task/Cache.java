package hyperj.task;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The values that were used last, up to a budget of bytes. Many threads may use it, and those that
 * want the same value make it once.
 */
public final class Cache<K, V> {
  private final long budget;
  private final @Nullable Consumer<V> release;
  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(64, 0.75f, true);
  private long held;

  private static final class Entry<V> {
    final long bytes;
    int users;
    volatile Supplier<@Nullable V> value = () -> null;

    Entry(long bytes) {
      this.bytes = bytes;
    }
  }

  private Cache(long budget, @Nullable Consumer<V> release) {
    this.budget = budget;
    this.release = release;
  }

  /** For values in the heap. Many caches may be open, so they also go when memory is short. */
  public static <K, V> Cache<K, V> inHeap(long budget) {
    return new Cache<>(budget, null);
  }

  /** For values that stand for room elsewhere, which {@code release} frees when they go. */
  public static <K, V> Cache<K, V> releasing(long budget, Consumer<V> release) {
    return new Cache<>(budget, release);
  }

  /** The budget of a cache that shares the heap with the work. */
  public static long heapShare() {
    return Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 6);
  }

  /** The value of a key, which is loaded if it is not here. */
  public V get(K key, long bytes, Supplier<V> load) {
    AtomicReference<V> found = new AtomicReference<>();
    use(key, bytes, load, found::set);
    return Objects.requireNonNull(found.get());
  }

  /** As {@link #get}, where the value is not released until {@code work} on it has ended. */
  public void use(K key, long bytes, Supplier<V> load, Consumer<V> work) {
    useEntered(enter(key, bytes), load, work);
  }

  /** As {@link #use}, unless that would wait for another thread to load it: then false. */
  public boolean tryUse(K key, long bytes, Supplier<V> load, Consumer<V> work) {
    Entry<V> entry;
    synchronized (this) {
      Entry<V> known = entries.get(key);
      if (known != null && known.users > 0 && known.value.get() == null) {
        return false;
      }
      entry = enter(key, bytes);
    }
    useEntered(entry, load, work);
    return true;
  }

  private void useEntered(Entry<V> entry, Supplier<V> load, Consumer<V> work) {
    try {
      work.accept(valueOf(entry, load));
    } finally {
      synchronized (this) {
        entry.users--;
      }
    }
  }

  /** Whether getting a key would push no other out. */
  public synchronized boolean hasRoomFor(K key, long bytes) {
    return entries.containsKey(key) || held + bytes <= budget;
  }

  /** Whether a key has been asked for since it was last pushed out. */
  public synchronized boolean knows(K key) {
    return entries.containsKey(key);
  }

  private V valueOf(Entry<V> entry, Supplier<V> load) {
    synchronized (entry) {
      V known = entry.value.get();
      if (known != null) {
        return known;
      }
      V loaded = load.get();
      entry.value = release == null ? new SoftReference<>(loaded)::get : () -> loaded;
      return loaded;
    }
  }

  private synchronized Entry<V> enter(K key, long bytes) {
    Entry<V> entry = entries.get(key);
    if (entry == null) {
      held += bytes;
      evictDownTo(budget);
      entry = new Entry<>(bytes);
      entries.put(key, entry);
    }
    entry.users++;
    return entry;
  }

  private void evictDownTo(long bytes) {
    Iterator<Entry<V>> oldest = entries.values().iterator();
    while (held > bytes && oldest.hasNext()) {
      Entry<V> entry = oldest.next();
      if (entry.users == 0) {
        oldest.remove();
        held -= entry.bytes;
        V value = entry.value.get();
        if (release != null && value != null) {
          release.accept(value);
        }
      }
    }
  }

  /** Forgets all values, without releasing them. */
  public synchronized void clear() {
    entries.clear();
    held = 0;
  }

  /** Forgets and releases all values that no one is using. */
  public synchronized void releaseAll() {
    evictDownTo(0);
  }
}
