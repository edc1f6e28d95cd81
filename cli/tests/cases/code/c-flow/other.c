#include "shared.h"
char *remembered;
int enabled = 0;
void remember(char *text) { remembered = text; enabled = 1; }
static char *pick(char *text) { return text; }
void later(void) { if (enabled) sink(pick(remembered)); } // @hit flow
