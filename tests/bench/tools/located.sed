# Turns a workload's grammar into its variant with locations, a pure interface and error rules.
/^%{/i\
%locations\
%define api.pure full
s|/\* recovery: \(.*\) \*/|\1|
s/\$\$ = \(node.(.*)\);/$$ = AT(\1, @$);/
s/\$\$ = \(leaf(.*)\);/$$ = AT(\1, @$);/
