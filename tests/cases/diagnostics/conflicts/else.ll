/* The dangling else, in two rules. */
%token IF THEN ELSE OTHER TEST
%%
statement: IF TEST THEN statement
         | IF TEST THEN statement ELSE statement
         | OTHER;
