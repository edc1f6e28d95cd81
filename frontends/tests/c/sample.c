#include <stdio.h>
#define TWICE(x) ((x) + (x))
#define LIMIT 010
enum level { LOW, HIGH = 5 };
typedef struct { int size; union { char *text; long number; }; } box;
API int total = v1;

static int run(box *item, char **out, ...) {
    static int calls = v2;
    box other = { v3, .text = v4 }, *pointer = &(box){ v5 };
    char line[LIMIT] = "a\x41\n", *rows[] = { [1] = v6 };
again:
    for (int i = v7; i < v8; i++, v9) if (v10) continue; else if (v11) break; else v12;
    do *out = (char *)v13 ?: v14; while (!v15[v16]);
    switch (TWICE(v17)) {
#ifdef EXTRA
    case LOW: goto again;
#endif
    default: while (v18) goto done;
    }
    total += ({ v19; }) + _Generic(other, int: v20, default: v21) + sizeof(skipped())
#if A
        + v22
#endif
        ;
    __asm__("nop" : "=r"(v23) : "r"(v24));
done:
    return v25 ? (*item).size : fill(&item->text, &total, v26);
}
