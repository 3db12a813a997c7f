/* Mid-rule actions are shown in their rules, never by an invented name. */
%token ID
%%
list: list item | item;
item: ID { declare(); } ':' ID
    | ID { call(); } ':' '(' ')';
