#ifndef SHARED_H
#define SHARED_H
#define VERBOSE 0
#define SAME(x) (x)
#define IGNORE(x) "fixed"
#define fetch source

typedef struct job { char *command; char *name; void (*run)(char *); } job_t;
union either { char *text; void *raw; long number; };
extern char *remembered;
extern int enabled;
API void remember(char *text);
#endif
