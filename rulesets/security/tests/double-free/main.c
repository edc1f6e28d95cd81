#include "memory.h"
struct entry { char *name; };
static void clear(struct entry *entry) { release(entry->name); }

void on_failure(char *text) {
    if (failed()) {
        free(text);
        goto out;
    }
    use(text);
out:
    free(text); // ruleid: double-free
}

void in_callee(struct entry *entry) {
    clear(entry);
    clear(entry); // ruleid: double-free
}

union handle { char *text; void *raw; };

void refilled(char **words, struct entry *entries, void *queue) {
    for (int i = 0; words[i]; i++)
        free(words[i]); // ok: double-free
    for (; more(); entries++)
        free(entries->name); // ok: double-free
    for (char *item; more();) {
        take_into(&item);
        free(item); // ok: double-free
    }
    while (more()) {
        union handle next;
        next.text = take(queue);
        free(next.text); // ok: double-free
    }
}

void once_each(char *text, struct entry *entries, int count) {
    SAFE_FREE(text);
    free(text); // ok: double-free
    for (int i = 0; i < count; i++)
        free(entries[i].name); // ok: double-free
}
