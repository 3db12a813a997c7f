%token NUM
%%
sum: NUM NUM { $NUM; }
   | 'a' NUM[left] { $NUM; $lefft; @nothing; }
   | 'b' { $sum; $NUM; } NUM
   | 'c' two.parts { $two.parts; $[two.parts]; }
   ;
two.parts: %empty ;
