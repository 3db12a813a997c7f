%%
café: /* café */  { "café"; } ;
