void serve(int listener) {
    char request[64], command[128];
    read(accept(listener, NULL, NULL), request, sizeof request);
    snprintf(command, sizeof command, "ping %s", request);
    system(command); // ruleid: command-injection
    snprintf(command, sizeof command, "sleep %d", atoi(request));
    system(command); // ok: command-injection
}
