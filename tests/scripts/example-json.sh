#!/bin/sh
# examples/json reproduces real files, takes any length, and locates what is wrong with bad input.

. "$top_srcdir/tests/lib.sh"
require re2c jq
real=/usr/share/iso-codes/json
[ -d $real ] || skip "iso-codes is not installed"

repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

# rejects MESSAGE: about the input in bad.json.
rejects() {
    expect_status 1 json/json <bad.json >actual 2>message
    [ ! -s actual ] || fail "a tree is printed in spite of: $1"
    echo "stdin:$1" | expect_same - message
}

check() {
    for file in "$real"/*.json; do
        json/json "$file" >actual
        jq -S . "$file" >expected.sorted
        jq -S . actual >actual.sorted
        expect_same expected.sorted actual.sorted
    done

    printf '%s' '{"a":[-0.10e+2,true,false,null,[],{}],"é\u00e9\n":{"b":""}}' | json/json >actual
    expect_same - actual <<'END'
{
  "a": [
    -0.10e+2,
    true,
    false,
    null,
    [],
    {}
  ],
  "é\u00e9\n": {
    "b": ""
  }
}
END

    { echo '[' && repeat 200000 '0,' && echo '0]'; } | json/json >actual
    [ "$(jq length actual)" = 200001 ] || fail "a long array loses elements"

    while IFS='|' read -r input message; do
        printf '%b' "$input" >bad.json
        rejects "$message"
    done <<'END'
|1:1: syntax error, unexpected end of file
[1,]|1:4: syntax error, unexpected ']'
[[1], [2]\n 3]|2:2: syntax error, unexpected number, expecting ',' or ']'
{"a":[1],}|1:10: syntax error, unexpected '}', expecting string
{"a" 1}|1:6: syntax error, unexpected number, expecting ':'
{1:2}|1:2: syntax error, unexpected number, expecting string or '}'
[{"a":[1|1:9: syntax error, unexpected end of file, expecting ',' or ']'
[1] [2]|1:5: syntax error, unexpected '[', expecting end of file
01|1:2: syntax error, unexpected number, expecting end of file
[1, nul]|1:5: invalid character
[1]\0000|1:4: invalid character
["abc|1:6: unfinished string
["a\\qb"]|1:4: invalid character or escape in a string
["a\tb"]|1:4: invalid character or escape in a string
["a\0377"]|1:4: invalid character or escape in a string
END

    repeat 100000 '[' >bad.json
    expect_status 1 json/json bad.json 2>message
    grep -q 'memory exhausted$' message || fail "endless nesting gives: $(cat message)"
    expect_status 1 json/json missing.json
}

for style in recursive table; do
    example_build json --style=$style
    check
done
