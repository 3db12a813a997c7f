%destructor { first(); } 'a' <>
%destructor { second(); } 'a' <>
%%
s: 'a' ;
