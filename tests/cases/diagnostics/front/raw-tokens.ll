%define api.token.raw
%%
s: '+' ;
