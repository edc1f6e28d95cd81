import javax.net.ssl.HttpsURLConnection;

class Example {
    void bad1(HttpsURLConnection https) throws Exception {
        // ruleid: disabled-certificate-check
        https.setHostnameVerifier((host, session) -> true);
    }

    void good1(HttpsURLConnection https) throws Exception {
        // ok: disabled-certificate-check
        https.setHostnameVerifier((host, session) -> host.equals(session.getPeerHost()));
    }

    static class Trusting implements javax.net.ssl.X509TrustManager {
        // ruleid: disabled-certificate-check
        public void checkServerTrusted(java.security.cert.X509Certificate[] chain, String type) {}
    }

    static class Checking implements javax.net.ssl.X509TrustManager {
        javax.net.ssl.X509TrustManager platform;

        // ok: disabled-certificate-check
        public void checkServerTrusted(java.security.cert.X509Certificate[] chain, String type) throws Exception {
            platform.checkServerTrusted(chain, type);
        }
    }
}
