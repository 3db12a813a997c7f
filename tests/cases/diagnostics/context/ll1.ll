/* flags: --method=ll1 */
/* A guard decides wherever it is asked before all else. */
%%
input  : group | lambda | late ;
group  : '(' ')' | 'x' ;
lambda : %if { is_lambda } '(' ')' '>' ;
late   : { prepare(); } %if { is_late } 'x' ;
