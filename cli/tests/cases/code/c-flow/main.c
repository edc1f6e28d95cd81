// @check flow: query Taint<CallExpression<"source">, CallExpression<"clean">, CallExpression<"sink">>
#include "shared.h"
#define SEND(x) sink(x)
#define LEAVE_IF(x) if (x) goto out

static char *pick(char *text) { return "fixed"; }
static void fill(char **out) { *out = source(); }
static void reset(char **out) { *out = "fixed"; }
static void by_pointer(char *text) { sink(text); } // @hit flow
static void by_field(char *text) { sink(text); } // @hit flow
static void by_position(char *text) { sink(text); } // @hit flow
static const struct { int id; void (*run)(char *); } placed = { 1, by_position };
static void by_table(char *text) { sink(text); } // @hit flow
static void format(char *out, const char *pattern, ...) {
    va_list list;
    va_start(list, pattern);
    strcpy(out, va_arg(list, char *));
}

void pointers(job_t *job) {
    char *text = NULL, **alias = &text;
    fill(&text);
    sink(text); // @hit flow
    reset(&text);
    sink(text);
    *alias = source();
    sink(text); // @hit flow
    fill(&job->command);
    sink(job->command); // @hit flow
    int count = 0;
    measure(&count);
    if (count) sink(source()); // @hit flow
}

void structs(void) {
    struct job first = { source(), "fixed" }, second = { .name = source() }, *alias = &first;
    sink(alias->command); // @hit flow
    sink((*alias).name);
    sink(second.name); // @hit flow
    sink(second.command);
    union either value;
    value.raw = source();
    sink(value.text); // @hit flow
}

void arrays(void) {
    char *words[] = { "fixed", source() }, line[80] = "echo ", other[80];
    sink(words[0]);
    sink(words[1]); // @hit flow
    sink(line);
    strcat(line + 5, source());
    sink(line); // @hit flow
    strcpy(line, "fixed");
    sink(line);
    format(other, "%s", source());
    sink(other); // @hit flow
}

void functions(void) {
    void (*call)(char *) = &by_pointer;
    (*call)(source());
    job_t job = { .run = by_field };
    job.run(source());
    placed.run(source());
    void (*table[])(char *) = { by_table };
    table[0](source());
    sink(pick(source()));
    remember(source());
    sink(sizeof source());
}

void jumps(int kind) {
    char *text = "fixed";
again:
    sink(text); // @hit flow
    text = source();
    if (more()) goto again;
    LEAVE_IF(kind);
    text = "fixed";
    sink(text);
out:
    sink(text); // @hit flow
    switch (kind) {
    case 1: text = "fixed"; sink(text); break;
#ifdef EXTRA
    case 2: text = source();
#endif
    default: sink(text); // @hit flow
    }
}

void preprocessor(void) {
    SEND(source()); // @hit flow
    sink(SAME(fetch())); // @hit flow
    sink(IGNORE(source()));
    if (VERBOSE) sink(source());
#if 0
    sink(source()); it's never built
#elif defined(A)
    char *text = source();
#else
    char *text = "fixed";
#endif
    sink(text); // @hit flow
}
