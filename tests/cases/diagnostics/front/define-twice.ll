/* flags: -Dparse.error=simple -Fapi.push-pull=pull */
%define api.pure
%define api.pure
%define api.pure full
%define parse.error verbose
%define api.push-pull both
%%
s: 'a' ;
