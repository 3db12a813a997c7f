%type <n> early
#line 100 "first.in"
%%
s
#line 200
 : one {
#line 300 "in-c.in"
 } two
#line 0 "second.in"
   three
#line 99999999999

   four;
