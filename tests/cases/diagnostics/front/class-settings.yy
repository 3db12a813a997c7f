%language "c++"
%define api.pure full
%define api.push-pull push
%define api.namespace {a::}
%define api.parser.class {a b}
%define api.location.file location.hh
%define api.filename.type {char}
%define api.token.constructor
%define parser_class_name {reader}
%%
s: 'a' ;
