import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

class Inventory {
    private final Map<String, Integer> stock = new HashMap<>();
    private final Map<String, Integer> prices = new HashMap<>();
    private final List<String> orders = new ArrayList<>();
    private final StringBuilder journal;
    private final Lock lock = new ReentrantLock();

    Inventory(StringBuilder journal) {
        this.journal = journal;
    }

    void receive(String item, int count) {
        synchronized (this) {
            // ok: inconsistent-locking
            stock.put(item, count);
        }
        // Another object, which is never locked.
        // ok: inconsistent-locking
        prices.put(item, 0);
    }

    void writeOff(String item) {
        // ruleid: inconsistent-locking
        stock.put(item, 0);
        // Another method.
        // ok: inconsistent-locking
        stock.isEmpty();
    }

    void order(String item) {
        lock.lock();
        try {
            // ok: inconsistent-locking
            orders.add(item);
        } finally {
            lock.unlock();
        }
        List<String> same = orders;
        // ruleid: inconsistent-locking
        same.add(item);
    }

    synchronized void record(String line) {
        // ok: inconsistent-locking
        journal.append(line);
    }

    void recordQuickly(String line) {
        // ruleid: inconsistent-locking
        journal.append(line);
    }
}
