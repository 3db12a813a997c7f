/* flags: -S yacc.c -L c -Werror */
%skeleton "./wrapper.m4"
%language "c++"
%%
s: 'a';
