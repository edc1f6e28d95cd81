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

void freed_when_null(char *buffer) {
    char *found = look_up(buffer);
    if (!valid(found)) {
        found = NULL;
        free(buffer);
    }
    if (found)
        free(buffer); // ok: double-free
    else
        free(buffer); // ruleid: double-free
}

void tested_twice(char *text, int status) {
    if (status != 0)
        free(text);
    if (!status)
        free(text); // ok: double-free
}

void flag_changes(char *text, int status) {
    if (status)
        free(text);
    status = retry();
    if (!status)
        free(text); // ruleid: double-free
}

void freed_on_both(char *text, int status) {
    if (status)
        free(text);
    else if (failed())
        free(text);
    if (!status)
        free(text); // ruleid: double-free
}
