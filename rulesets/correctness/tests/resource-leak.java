import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.InputStream;
import java.io.StringReader;

class Example {
    void bad1() throws Exception {
        // ruleid: resource-leak
        BufferedReader in = new BufferedReader(new FileReader("a"));
        in.readLine();
    }

    void good1() throws Exception {
        // ok: resource-leak
        try (BufferedReader in = new BufferedReader(new FileReader("a"))) {
            in.readLine();
        }
    }

    void good2() throws Exception {
        // ok: resource-leak
        InputStream in = new FileInputStream("a");
        in.close();
    }

    void good3() throws Exception {
        // ok: resource-leak
        BufferedReader in = new BufferedReader(new StringReader("a"));
        in.readLine();
    }
}
