# Turns a workload's grammar into its variant with lookahead correction.
/^%{/i\
%define parse.lac full
