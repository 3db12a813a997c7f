# Writes damaged copies of Lua files: awk -v seed=N -v copies=N -v folder=DIR -f damage.awk FILE...
# In each, one word or sign is deleted, or replaced by a piece of Lua, or has one put before it.

# Park and Miller's generator, so that every awk makes the same copies.
function random(bound) {
    seed = seed * 16807 % 2147483647
    return seed % bound
}

function damaged(line,    count, offset, start, size, pick, kind) {
    offset = 0
    while (match(substr(line, offset + 1), /[A-Za-z_0-9]+|[^ \t]/)) {
        start[++count] = offset + RSTART
        size[count] = RLENGTH
        offset += RSTART + RLENGTH - 1
    }
    pick = 1 + random(count)
    kind = random(3)
    return substr(line, 1, start[pick] - 1) (kind ? " " pieces[1 + random(piece_count)] " " : "") \
           substr(line, start[pick] + (kind == 2 ? 0 : size[pick]))
}

function copies_write(    copy, file, target, i) {
    for (copy = 0; code_count > 0 && copy < copies; copy++) {
        file = folder "/" ++written ".lua"
        target = code[1 + random(code_count)]
        for (i = 1; i <= line_count; i++)
            print (i == target ? damaged(lines[i]) : lines[i]) >file
        close(file)
    }
    line_count = code_count = 0
}

BEGIN {
    piece_count = split("and do else elseif end for function goto if in local nil not or repeat " \
                        "return then until while x 1 'a' \" [[ ]] -- + - # ^ ~ .. ... < > == = " \
                        "( ) { } [ ] ; : :: , .", pieces)
}

FNR == 1 { copies_write() }
{ lines[++line_count] = $0 }
/[^ \t\r]/ && !/^[ \t]*--/ { code[++code_count] = line_count }
END { copies_write() }
