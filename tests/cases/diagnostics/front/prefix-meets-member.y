%define api.prefix {eland_}
%define api.token.prefix {t_}
%define api.value.type union
%token <int> word
%type <int> t_word
%%
t_word: word;
