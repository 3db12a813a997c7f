# Turns a workload's grammar into a pure push parser, followed by the loop that feeds it.
/^%{/i\
%define api.pure full\
%define api.push-pull push
$a\
%%\
#include "push.h"
