int main(int argc, char **argv) {
    printf(argv[1]); // ruleid: format-string
    printf("%s", argv[1]); // ok: format-string
}
