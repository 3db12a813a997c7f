%{
#define yyoverflow(message, ...) grow(__VA_ARGS__)
#define GIVE_UP \
    goto yyabortlab
#define FAIL(why) do { puts(why); GIVE_UP; } while (0)
#define NEVER_USED goto yyerrlab
#ifndef YYERROR
#define YYERROR goto yyerrorlab
#endif
%}
%%
s : 'a'     { YYBACKUP('b', 0); }
  | 'b'     { goto /* there */ yyerrlab; } 'b'
  | 'c'     { FAIL("c"); }
  | 'd'     { goto yynewstate; }
  | 'e'     { YYERROR; /* YYBACKUP */ puts("goto yyerrlab"); }
  | 'f'     { goto yymine; }
  | 'g'     { yymine: goto in_a_header; }
  | 'h'     {
#if 0
              YYBACKUP('b', 0); goto yyerrlab;
#endif
              goto yyacceptlab;
            }
  ;
