import java.io.FileInputStream;
import java.io.InputStream;

class Example {
    void bad1() throws Exception {
        InputStream in = new FileInputStream("a");
        in.close();
        // ruleid: use-after-close
        in.read();
    }

    void good1() throws Exception {
        InputStream in = new FileInputStream("a");
        // ok: use-after-close
        in.read();
        in.close();
    }
}
