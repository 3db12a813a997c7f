%define parse.eror verbose
%define parse.error loud
%define api.push-pull
%define api.value.type int
%define api.prefix {my-parser}
%define api.location.type {}
%code require { }
%parse-param { /* none */ }
%output ""
%%
s: 'a' ;
