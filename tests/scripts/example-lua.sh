#!/bin/sh
# examples/lua builds the right tree, and agrees with `luac5.4 -p` on what is valid and on the line
# of the first error: over real programs, damaged copies of them, and corners of the language.

. "$top_srcdir/tests/lib.sh"
require re2c luac5.4
data=$top_srcdir/tests/scripts/lua

mkdir input
for package in pl luarocks; do
    find /usr/share/lua/5.*/$package -type f -name '*.lua' | sort | grep . >>real ||
        skip "lua-penlight or luarocks is not installed"
done
# shellcheck disable=SC2046 # these paths have no blanks
awk -v seed=20240 -v copies=8 -v folder=input -f "$data/damage.awk" $(cat real)
count=0
while IFS= read -r corner; do
    count=$((count + 1))
    printf '%b' "$corner" >input/corner-$count.lua
done <"$data/corners.txt"
{ cat real && ls input/*; } >files

while read -r file; do
    luac5.4 -p "$file" 2>&1 || true
done <files >luac.errors

compare() {
    # shellcheck disable=SC2046 # these paths have no blanks
    expect_status 1 lua/luatree -c $(cat files) 2>our.errors
    tr -d '\000' <luac.errors | awk -F : '
        FILENAME == "-" && sub(/^luac5.4: /, "") { luac_line[$1] = $2; luac_says[$1] = $0 }
        FILENAME == "our.errors" && !($1 in our_line) { our_line[$1] = $2; we_say[$1] = $0 }
        FILENAME != "files" { next }

        # luac stops at its first complaint, and these are not about syntax.
        luac_says[$0] ~ /label|break outside|vararg|const variable|attribute|to-be-closed/ { next }
        {
            agree = (luac_line[$0] == "") == (our_line[$0] == "")
            # Of a token that spans lines, luac names the last line and luatree the first.
            if (luac_says[$0] !~ /unfinished|near .(\[=*\[|".*[^\047]$)/)
                agree = luac_line[$0] == our_line[$0]
            if (!agree) {
                print $0 "\n  luac: " luac_says[$0] "\n  luatree: " we_say[$0]
                failed = 1
            }
            if (luac_line[$0] == "") valid++; else invalid++
        }
        END {
            print valid " valid and " invalid " invalid files compared"
            exit failed || valid < 200 || invalid < 200
        }' - our.errors files || fail "luatree and luac disagree"
}

for style in recursive table; do
    example_build lua --style=$style
    lua/luatree "$data/sample.lua" >sample.tree
    expect_same "$data/sample.tree" sample.tree
    compare
done

# Every error gets one message, in the order of the file, though the parser reads ahead.
cat >slips.lua <<'EOF'
print(math.max(1, 2)
local x = 1 @ 2
if x > then x = 0 end
while x end
local t = { 1, 2 = }
EOF
expect_status 1 lua/luatree slips.lua 2>slips.errors
expect_same - slips.errors <<'EOF'
slips.lua:2:1: syntax error in arguments: missing ')' before 'local'; the '(' at line 1, column 6 is not closed
slips.lua:2:13: invalid character
slips.lua:3:8: syntax error in an expression: missing expression before 'then'
slips.lua:4:9: syntax error in a statement: missing 'do' before 'end'
slips.lua:5:18: syntax error in a table: unexpected '='
EOF
