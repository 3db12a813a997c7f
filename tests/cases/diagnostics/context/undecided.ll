/* A guard decides nothing that comes before it, nor between the other rules. */
%start other statement
%%
other     : 'o' ;
statement : %if { first } 'a' | 'a' | letter
          | type %if { is_type } 'x' | value 'x'
          ;
letter    : 'a' ;
type      : 'n' ;
value     : 'n' ;
