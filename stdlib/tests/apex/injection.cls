public class Injection {
    void queries(String text) {
        Database.query(text); // match: SoqliSink AnySink
        Database.getQueryLocator(text); // match: SoqliSink
        Database.query(text); // no-match: SosliSink
        Search.query(text); // match: SosliSink
        Search.query(text); // no-match: SoqliSink
        use([SELECT Id FROM Account WHERE Name = :text]); // no-match: SoqliSink AnySink
        use([FIND :text RETURNING Account]); // no-match: SosliSink
        String.escapeSingleQuotes(text); // match: SoqliSanitizer SosliSanitizer
        text.escapeHtml4(); // no-match: SoqliSanitizer SosliSanitizer
    }

    void joined(String text, Integer count) {
        String query = 'SELECT Id FROM ' + text; // match: UnsafeSoqliConcatSource
        Database.query(query);
        String search = 'FIND ' + text; // match: UnsafeSosliConcatSource
        System.Search.query(search);
        Database.query(text + ' LIMIT 1'); // match: UnsafeSoqliConcatSource
        Database.query('SELECT Id FROM ' + text); // no-match: UnsafeSosliConcatSource
        Database.query('SELECT Id FROM Account LIMIT ' + count); // no-match: UnsafeSoqliConcatSource
        Database.query('SELECT Id ' + 'FROM Account'); // no-match: UnsafeSoqliConcatSource
        Database.query('Name = \'' + String.escapeSingleQuotes(text) + '\''); // no-match: UnsafeSoqliConcatSource
        System.Search.query('FIND \'' + String.escapeSingleQuotes(text) + '\''); // no-match: UnsafeSosliConcatSource
        use('SELECT Id FROM ' + text); // no-match: UnsafeSoqliConcatSource UnsafeSosliConcatSource
    }

    void others(String text, HttpRequest request, Messaging.SingleEmailMessage mail, Account record) {
        new PageReference(text); // match: OpenRedirectSink
        request.setEndpoint(text); // match: SsrfSink
        mail.setHtmlBody(text); // match: EmailContentInjectionSink
        record.addError(text, false); // match: XssSink
        Pattern.compile(text); // match: RedosSink
        Type.forName(text); // match: ReflectionSink
        System.debug(text); // match: LogsForgingSink
        request.setBody(text); // no-match: OpenRedirectSink SsrfSink RedosSink ReflectionSink LogsForgingSink
        mail.setPlainTextBody(text); // no-match: EmailContentInjectionSink
        record.addError(text); // no-match: XssSink
        text.escapeHtml4(); // match: XssSanitizer EmailContentInjectionSanitizer
        EncodingUtil.urlEncode(text, 'UTF-8'); // match: OpenRedirectSanitizer SsrfSanitizer
        Pattern.quote(text); // match: RedosSanitizer
        text.trim(); // no-match: XssSanitizer EmailContentInjectionSanitizer OpenRedirectSanitizer SsrfSanitizer RedosSanitizer
    }
}
