%define api.value.union.name value
%%
s: 'a';
