int main(int count, char **words) { // match: SourceCLI
    return count; // no-match: SourceCLI
}

void source_environment_variable(void *handle, char *text, int size) {
    getenv("HOME"); // match: SourceEnvironmentVariable
    strdup("HOME"); // no-match: SourceEnvironmentVariable
}

void source_http_param(void *handle, char *text, int size) {
    getenv("QUERY_STRING"); // match: SourceHttpParam
    getenv("TERM"); // no-match: SourceHttpParam
}

void source_request_url(void *handle, char *text, int size) {
    getenv("PATH_INFO"); // match: SourceRequestUrl
    getenv("PATH"); // no-match: SourceRequestUrl
}

void source_cookie(void *handle, char *text, int size) {
    getenv("HTTP_COOKIE"); // match: SourceCookie
    getenv("TERM"); // no-match: SourceCookie
}

void source_http_header(void *handle, char *text, int size) {
    getenv("HTTP_HOST"); // match: SourceHttpHeader
    getenv("HOST"); // no-match: SourceHttpHeader
}

void source_stdin(void *handle, char *text, int size) {
    fgets(text, 9, stdin); // match: SourceStdin
    fgets(text, 9, fopen("a", "r")); // no-match: SourceStdin
}

void source_file(void *handle, char *text, int size) {
    fgets(text, 9, fopen("a", "r")); // match: SourceFile
    read(0, text, 9); // no-match: SourceFile
}

void source_network_request(void *handle, char *text, int size) {
    read(accept(size, 0, 0), text, 9); // match: SourceNetworkRequest
    read(size, text, 9); // no-match: SourceNetworkRequest
}

void source_database(void *handle, char *text, int size) {
    PQgetvalue(handle, 0, 0); // match: SourceDatabase
    PQntuples(handle); // no-match: SourceDatabase
}

void source_contains_sensitive_data(void *handle, char *text, int size) {
    getpass("? "); // match: SourceContainsSensitiveData
    puts("? "); // no-match: SourceContainsSensitiveData
}

void command_injection_sink(void *handle, char *text, int size) {
    popen(text, "r"); // match: CommandInjectionSink
    puts(text); // no-match: CommandInjectionSink
}

void pt_sink(void *handle, char *text, int size) {
    fopen(text, "r"); // match: PtSink
    puts(text); // no-match: PtSink
}

void pt_sanitizer(void *handle, char *text, int size) {
    basename(text); // match: PtSanitizer
    dirname(text); // no-match: PtSanitizer
}

void sqli_sink(void *handle, char *text, int size) {
    PQexec(handle, text); // match: SqliSink
    PQclear(handle); // no-match: SqliSink
}

void sqli_sanitizer(void *handle, char *text, int size) {
    PQescapeLiteral(handle, text, size); // match: SqliSanitizer
    strdup(text); // no-match: SqliSanitizer
}

void ldap_injection_sink(void *handle, char *text, int size) {
    ldap_search_s(handle, text, 0, text); // match: LdapInjectionSink
    ldap_unbind(handle); // no-match: LdapInjectionSink
}

void x_path_injection_sink(void *handle, char *text, int size) {
    xmlXPathEval(text, handle); // match: XPathInjectionSink
    xmlFree(text); // no-match: XPathInjectionSink
}

void file_inclusion_sink(void *handle, char *text, int size) {
    dlopen(text, 0); // match: FileInclusionSink
    dlclose(handle); // no-match: FileInclusionSink
}

void ssrf_sink(void *handle, char *text, int size) {
    curl_easy_setopt(handle, CURLOPT_URL, text); // match: SsrfSink
    curl_easy_setopt(handle, CURLOPT_USERAGENT, text); // no-match: SsrfSink
}

void redos_sink(void *handle, char *text, int size) {
    regcomp(handle, text, 0); // match: RedosSink
    regexec(handle, text); // no-match: RedosSink
}

void logs_forging_sink(void *handle, char *text, int size) {
    syslog(1, "%s", text); // match: LogsForgingSink
    puts(text); // no-match: LogsForgingSink
}

void cleartext_transmission_sink(void *handle, char *text, int size) {
    send(size, text, 9, 0); // match: CleartextTransmissionSink
    SSL_write(handle, text, 9); // no-match: CleartextTransmissionSink
}

void credential_sink(void *handle, char *text, int size) {
    mysql_real_connect(handle, "host", "user", text); // match: CredentialSink
    mysql_close(handle); // no-match: CredentialSink
}

void weak_hash(void *handle, char *text, int size) {
    EVP_md5(); // match: WeakHash
    EVP_sha256(); // no-match: WeakHash
}

void weak_cipher(void *handle, char *text, int size) {
    EVP_rc4(); // match: WeakCipher
    EVP_aes_256_gcm(); // no-match: WeakCipher
}

void weak_random(void *handle, char *text, int size) {
    rand(); // match: WeakRandom
    arc4random(); // no-match: WeakRandom
}

void disabled_certificate_check(void *handle, char *text, int size) {
    SSL_set_verify(handle, SSL_VERIFY_NONE, NULL); // match: DisabledCertificateCheck
    SSL_set_verify(handle, SSL_VERIFY_PEER, NULL); // no-match: DisabledCertificateCheck
}

void pointer_operation_sink(void *handle, char *text, int size) {
    memcpy(handle, text, size); // match: PointerOperationSink
    memcmp(handle, text, size); // no-match: PointerOperationSink
}

void memory_corruption_sanitizer(void *handle, char *text, int size) {
    strnlen(text, 9); // match: MemoryCorruptionSanitizer
    atoi(text); // no-match: MemoryCorruptionSanitizer
}

void unbounded_copy_sink(void *handle, char *text, int size) {
    sprintf(handle, "%s", text); // match: UnboundedCopySink
    sprintf(handle, "%.9s", text); // no-match: UnboundedCopySink
}

void unbounded_read(void *handle, char *text, int size) {
    scanf("%s", text); // match: UnboundedRead
    scanf("%9s", text); // no-match: UnboundedRead
}

void format_string_sink(void *handle, char *text, int size) {
    printf(text); // match: FormatStringSink
    puts(text); // no-match: FormatStringSink
}

void dangling_pointer(void *handle, char *text, int size) {
    free(text); puts(text); // match: DanglingPointer DanglingUse
    text = strdup("a"); puts(text); // no-match: DanglingPointer DanglingUse
}

void repeated_free(void *handle, char *text, int size) {
    free(text); free(text); // match: RepeatedFree
    free(handle); // no-match: RepeatedFree
}
