import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;

class Example {
    void bad1(HttpServletResponse response) throws Exception {
        Cookie cookie = new Cookie("theme", "dark");
        // ruleid: insecure-cookie
        response.addCookie(cookie);
    }

    void bad2(HttpServletResponse response) throws Exception {
        Cookie cookie = new Cookie("theme", "dark");
        // ruleid: insecure-cookie
        cookie.setSecure(false);
        response.addCookie(cookie);
    }

    void good1(HttpServletResponse response) throws Exception {
        Cookie cookie = new Cookie("theme", "dark");
        cookie.setSecure(true);
        // ok: insecure-cookie
        response.addCookie(cookie);
    }
}
