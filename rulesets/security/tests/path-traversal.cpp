void serve(int client) {
    char name[64];
    recv(client, name, sizeof name, 0);
    std::ifstream file(name); // ruleid: path-traversal
    std::ifstream safe(basename(name)); // ok: path-traversal
}
