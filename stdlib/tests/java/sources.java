import jakarta.jws.WebParam;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.FormParam;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.zip.ZipEntry;

class Example {
    void parameter(HttpServletRequest request) throws Exception {
        request.getParameter("q"); // match: SourceHttpParam SourceServer AnySource UntrustedSource
        request.getMethod(); // no-match: SourceHttpParam SourceServer AnySource UntrustedSource
    }

    void header(HttpServletRequest request) throws Exception {
        request.getHeader("a"); // match: SourceHttpHeader
        request.getParameter("q"); // no-match: SourceHttpHeader
    }

    void body(HttpServletRequest request) throws Exception {
        request.getReader(); // match: SourceHttpBody
        request.getParameter("q"); // no-match: SourceHttpBody
    }

    void upload(HttpServletRequest request) throws Exception {
        request.getPart("a"); // match: SourceHttpFileUpload
        request.getParameter("q"); // no-match: SourceHttpFileUpload
    }

    void cookie(HttpServletRequest request) throws Exception {
        request.getCookies(); // match: SourceCookie
        request.getParameter("q"); // no-match: SourceCookie
    }

    void url(HttpServletRequest request) throws Exception {
        request.getRequestURI(); // match: SourceRequestUrl
        request.getMethod(); // no-match: SourceRequestUrl
    }

    void row(HttpServletRequest request, ResultSet rows) throws Exception {
        rows.getString(1); // match: SourceDatabase SourceResourceAccess SourceNonServer
        request.getParameter("q"); // no-match: SourceDatabase SourceResourceAccess SourceNonServer
    }

    void file(HttpServletRequest request) throws Exception {
        Files.readString(Path.of("a")); // match: SourceFile
        request.getParameter("q"); // no-match: SourceFile
    }

    void archive(ZipEntry entry) throws Exception {
        entry.getName(); // match: SourceArchive SourceUnrestrictedArchiveFilePath
        entry.getSize(); // no-match: SourceArchive SourceUnrestrictedArchiveFilePath
    }

    void network(Socket socket) throws Exception {
        socket.getInputStream(); // match: SourceNetworkRequest
        socket.getPort(); // no-match: SourceNetworkRequest
    }

    void input() throws Exception {
        System.in.read(); // match: SourceStdin
        System.out.flush(); // no-match: SourceStdin
    }

    void environment(HttpServletRequest request) throws Exception {
        System.getenv("A"); // match: SourceEnvironmentVariable SourceLocalEnv
        request.getParameter("q"); // no-match: SourceEnvironmentVariable SourceLocalEnv
    }

    void form(@FormParam("a") String a) {} // match: SourceWebForm

    void remote(@WebParam String a) {} // match: SourceRpcApiParam

    public static void main(String[] arguments) {} // match: SourceCLI

    void plain(String a) {} // no-match: SourceWebForm SourceRpcApiParam SourceCLI
}
