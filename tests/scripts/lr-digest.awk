# Reduces the messages and then the report, of bison or of eland, to the facts that must be equal,
# one a line and in no order. With `unnumbered` set, the numbers of the states are left out.

function number(text) {
    return unnumbered ? "" : text
}

# A report may list an action that the default would take anyway, and after an action, its losers.
function state_end(symbol, otherwise) {
    otherwise = "$default" in actions ? actions["$default"] : "error"
    if (state != "")
        print "state", number(state), "otherwise", otherwise
    for (symbol in actions)
        if (actions[symbol] != otherwise)
            print "state", number(state), symbol, actions[symbol]
    split("", actions)
    state = ""
}

function action_add(action, symbol) {
    symbol = $1 == "always" || $1 == "otherwise" ? "$default" : $1
    if (state != "" && !(symbol in actions))
        actions[symbol] = action
}

match($0, /warning: [0-9]+ [a-z]+\/reduce/) { print substr($0, RSTART, RLENGTH) }
match($0, /error: [a-z]+\/reduce/) { print substr($0, RSTART, RLENGTH), $(NF - 3) }
match($0, /\[-W[a-z-]+\]$/) { print substr($0, RSTART, RLENGTH) }
/: note: / && !/rerun with/ { print }

/^[A-Z][a-z]+ (useless|unused) in / { print }
/^State [0-9]+ conflicts: / { $2 = number($2); print }
/^State [0-9]+$/ { state_end(); state = $2 }
/^Top-down steps/ { state_end() }
/^    [^ ]+ +(shift, and )?go to state / { action_add("go to " number($NF)) }
/^    [^ ]+ +reduce (using|by) rule / { action_add("reduce " $5) }
/^    [^ ]+ +(accept|error)( \(nonassociative\))?$/ { action_add($2) }
END { state_end() }
