import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;

class Example {
    void bad1(ZipEntry entry) throws Exception {
        // ruleid: zip-slip
        Files.newOutputStream(Path.of("/srv", entry.getName()));
    }

    void good1(ZipEntry entry) throws Exception {
        Path target = Path.of("/srv", entry.getName()).normalize();
        if (!target.startsWith("/srv")) return;
        // ok: zip-slip
        Files.newOutputStream(target);
    }
}
