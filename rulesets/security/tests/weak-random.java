import java.security.SecureRandom;
import java.util.Random;

class Example {
    void bad1() throws Exception {
        // ruleid: weak-random
        long token = new Random().nextLong();
    }

    void good1() throws Exception {
        Random random = new SecureRandom();
        // ok: weak-random
        long token = random.nextLong();
    }

    void good2() throws Exception {
        // ok: weak-random
        Thread.sleep(new Random().nextInt(100));
    }
}
