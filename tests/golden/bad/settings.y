%define lr.type lalr2
%define api.pur full
%define api.namespace {n}
%define api.value.type variant
%define parse.error verbose
%define parse.error custom
%define api.push-pull push
%define parse.backend direct
%require "9.1"
%code imports { }
%%
s: ;
