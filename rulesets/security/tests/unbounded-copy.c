int main(int argc, char **argv) {
    char name[16], *given = argv[1];
    gets(name); // ruleid: unbounded-copy
    strcpy(name, given); // ruleid: unbounded-copy
    sprintf(name, "%s!", given); // ruleid: unbounded-copy
    snprintf(name, sizeof name, "%s!", given); // ok: unbounded-copy
    if (strlen(given) < sizeof name)
        strcpy(name, given); // ok: unbounded-copy
}
