/* So many operators that the loops of all levels share one routine for a round. The last rules
 * give some operators a second meaning, and recover after an operand. */
%token NUMBER
%left O0 O1 O2 O3 O4 O5 O6
%right O7 O8 O9 O10 O11 O12 O13
%nonassoc O14 O15 O16 O17 O18 O19 O20
%left O21 O22 O23 O24 O25 O26 O27
%right O28 O29 O30 O31 O32 O33 O34
%nonassoc O35 O36 O37 O38 O39 O40 O41
%left O42 O43 O44 O45 O46 O47 O48
%right O49 O50 O51 O52 O53 O54 O55
%nonassoc O56 O57 O58 O59 O60 O61 O62
%left O63 O64 O65 O66 O67 O68 O69
%%
list: %empty | list e ';' | list '@' e O3 '!' | list '[' e error ']' | list error ';';
e: NUMBER | '(' e ')' | O30 e | e O8 '(' error ')' %prec O8 | e O20 '#' e %prec O20
 | e O0 e | e O1 e | e O2 e | e O3 e | e O4 e | e O5 e | e O6 e
 | e O7 e | e O8 e | e O9 e | e O10 e | e O11 e | e O12 e | e O13 e
 | e O14 e | e O15 e | e O16 e | e O17 e | e O18 e | e O19 e | e O20 e
 | e O21 e | e O22 e | e O23 e | e O24 e | e O25 e | e O26 e | e O27 e
 | e O28 e | e O29 e | e O30 e | e O31 e | e O32 e | e O33 e | e O34 e
 | e O35 e | e O36 e | e O37 e | e O38 e | e O39 e | e O40 e | e O41 e
 | e O42 e | e O43 e | e O44 e | e O45 e | e O46 e | e O47 e | e O48 e
 | e O49 e | e O50 e | e O51 e | e O52 e | e O53 e | e O54 e | e O55 e
 | e O56 e | e O57 e | e O58 e | e O59 e | e O60 e | e O61 e | e O62 e
 | e O63 e | e O64 e | e O65 e | e O66 e | e O67 e | e O68 e | e O69 e
 ;
