/* libeland is one translation unit, so that what its files share is static, and even the static
 * library shows a program no name but those of eland.h. */
#define ELAND_PRIVATE static

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "bottomup.c"
#include "core.c"
#include "format1/drivers.c"
#include "format1/parse.c"
#include "message.c"
#include "repair.c"
#include "rich.c"
#include "search.c"
#include "topdown.c"
#include "trial.c"
/* NOLINTEND(bugprone-suspicious-include) */
