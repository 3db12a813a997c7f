%skeleton "lalr1.java"
%language "java"
%require "3.9"
%require "three"
%define api.value.type variant
%define api.namespace {calc}
%define lr.default-reduction fewest
%define lr.keep-unreachable-state never
%code imports { }
%%
s: 'a' ;
