%tokn A B
%Left '+'
%frobnicate {x} 3
%%
s: A %emtpy ;
