struct node { struct node *next; char *name; };
#define SAFE_FREE(p) do { free(p); p = NULL; } while (0)

static void destroy(struct node *node) {
    if (!node) return;
    free(node->name);
    free(node);
}

static int release_on_failure(struct node *node) {
    if (check(node)) return 0;
    free(node);
    return -1;
}

void through_alias(struct node *node) {
    struct node *alias = node;
    destroy(node);
    puts(alias->name); // ruleid: use-after-free
}

void walks(struct node *list, struct node *other) {
    for (struct node *node = list; node; node = node->next) // ruleid: use-after-free
        free(node);
    while (other) {
        struct node *next = other->next; // ok: use-after-free
        free(other);
        other = next;
    }
}

void renewed(struct node *node, int stale) {
    if (stale) SAFE_FREE(node->name);
    puts(node->name); // ok: use-after-free
    free(node->name);
    asprintf(&node->name, "new");
    puts(node->name); // ok: use-after-free
    if (release_on_failure(node)) return;
    puts(node->name); // ok: use-after-free
}
