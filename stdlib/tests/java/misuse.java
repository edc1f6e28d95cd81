import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.StringReader;
import java.security.SecureRandom;
import java.sql.Connection;
import javax.crypto.Cipher;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.net.ftp.FTPClient;
import org.slf4j.Logger;

class Example {
    void secret(String password, String text) throws Exception {
        password.trim(); // match: SourceContainsSensitiveData
        text.trim(); // no-match: SourceContainsSensitiveData
    }

    void trace(Exception error) throws Exception {
        error.getStackTrace(); // match: ErrorMessageOutput
        error.getCause(); // no-match: ErrorMessageOutput
    }

    void reply(HttpServletResponse response, String text) throws Exception {
        response.sendError(500, text); // match: ErrorMessageOutputSink
        text.trim(); // no-match: ErrorMessageOutputSink
    }

    void bytes(HttpServletResponse response, String text) throws Exception {
        response.getOutputStream().write(text.getBytes()); // match: PotentialXssSink
        text.trim(); // no-match: PotentialXssSink
    }

    void logged(Logger log, String text) throws Exception {
        log.info(text); // match: InformationDisclosureSink
        text.trim(); // no-match: InformationDisclosureSink
    }

    void cookie(String text) throws Exception {
        new Cookie("a", text); // match: CleartextCookieStorageSink
        text.trim(); // no-match: CleartextCookieStorageSink
    }

    void login(FTPClient ftp, String text) throws Exception {
        ftp.login("a", text); // match: CleartextTransmissionSink CredentialSink CredentialOrigin
        text.trim(); // no-match: CleartextTransmissionSink CredentialSink CredentialOrigin
    }

    void hashed(String text) throws Exception {
        DigestUtils.sha256Hex(text); // match: ErrorMessageOutputSanitizer InformationDisclosureSanitizer CleartextCookieStorageSanitizer CleartextTransmissionSanitizer
        text.trim(); // no-match: ErrorMessageOutputSanitizer InformationDisclosureSanitizer CleartextCookieStorageSanitizer CleartextTransmissionSanitizer
    }

    void extracted(String text) throws Exception {
        new FileInputStream(text); // match: ZipSlipSink
        text.trim(); // no-match: ZipSlipSink
    }

    void baseName(String text) throws Exception {
        FilenameUtils.getName(text); // match: ZipSlipSanitizer
        text.trim(); // no-match: ZipSlipSanitizer
    }

    void cipher() throws Exception {
        Cipher.getInstance("RC4"); // match: WeakCipher
        Cipher.getInstance("ChaCha20"); // no-match: WeakCipher
    }

    void hash(String text) throws Exception {
        DigestUtils.md5Hex(text); // match: WeakHash
        DigestUtils.sha256Hex(text); // no-match: WeakHash
    }

    void random() throws Exception {
        Math.random(); // match: WeakRandom
        new SecureRandom(); // no-match: WeakRandom
    }

    void secure() throws Exception {
        new Cookie("a", "b").setSecure(false); // match: InsecureCookie
        new Cookie("a", "b").setSecure(true); // no-match: InsecureCookie
    }

    void host() throws Exception {
        new org.apache.http.conn.ssl.NoopHostnameVerifier(); // match: DisabledCertificateCheck
        new org.apache.http.conn.ssl.DefaultHostnameVerifier(); // no-match: DisabledCertificateCheck
    }

    void opened(String text) throws Exception {
        new FileReader(text); // match: Resource
        new StringReader(text); // no-match: Resource
    }

    void closed(Connection db) throws Exception {
        db.close(); // match: ResourceClose
        db.commit(); // no-match: ResourceClose
    }

    void used(Connection db) throws Exception {
        db.commit(); // match: ResourceUse
        db.isClosed(); // no-match: ResourceUse
    }
}
