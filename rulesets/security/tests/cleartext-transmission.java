import org.apache.commons.net.ftp.FTPClient;

class Example {
    void bad1(FTPClient ftp, String password) throws Exception {
        // ruleid: cleartext-transmission
        ftp.login("shop", password);
    }

    void good1(FTPClient ftp) throws Exception {
        // ok: cleartext-transmission
        ftp.login("anonymous", "");
    }
}
