#define SAFE_FREE(p) do { free(p); (p) = NULL; } while (0)
#define release free
