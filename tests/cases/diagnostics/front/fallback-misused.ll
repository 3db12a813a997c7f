%token <text> ID
%token <number> NUM
%token AS "as" IS OF BY
%fallback ID "as" ID NUM s error
%fallback ID AS OFF
%fallback "as" IS
%fallback s OF
%%
s: ID NUM AS IS OF BY;
