/* location.hh, within its guard. */

#include <iostream>
#include <string>

#include "skeleton/casts.h"

YYE_GENERATED(namespace);

#include "skeleton/class/location.h"

YYE_GENERATED(namespace_end);
