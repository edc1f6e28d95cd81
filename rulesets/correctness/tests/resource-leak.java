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

class Lines extends java.io.FileReader {
    Lines(String path) throws java.io.IOException {
        // ok: resource-leak
        super(path);
    }

    static class Text extends java.io.InputStreamReader {
        Text(String path) throws java.io.IOException {
            // ok: resource-leak
            super(new java.io.FileInputStream(path));
        }
    }

    static java.util.stream.Stream<java.nio.file.Path> files(java.nio.file.Path root) throws java.io.IOException {
        // ok: resource-leak
        return java.nio.file.Files.walk(root).distinct();
    }
}
