# Gives the result of class.sed locations, error rules, and values that can only be moved.
/^%skeleton/a\
%define api.value.automove\
%locations
s|/\* recovery: \(.*\) \*/|\1|
s/<node_id>/<subtree>/
s/\$\$ = \(node.(.*)\);/$$ = SPANNING(\1, @$);/
s/\$\$ = \(leaf(.*)\);/$$ = SPANNING(\1, @$);/
