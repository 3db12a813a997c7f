" A .ll file may also be LLVM's assembly, a C++ scanner for lex, or a LifeLines report. It is taken
" for a grammar only by its text, and otherwise keeps whatever type it has.

" Only lex and eland have a %% line. After it lex has a pattern, and eland a name and a colon.
function! s:IsGrammar() abort
  let lines = getline(1, '$')
  let mark = match(lines, '^%%')
  if mark < 0 || match(lines[: mark], '^%\(option\|[sx]\)\>') >= 0
    return 0
  endif
  if match(lines[: mark], '^%\(token\|type\|left\|right\|nonassoc\|define\|union\|start\)\>') >= 0
    return 1
  endif
  let rules = join(lines[mark : mark + 200], "\n")[2:]
  let rules = substitute(rules, '/\*.\{-}\*/\|//[^\n]*', ' ', 'g')
  return rules =~# '^[ \t\n]*[[:alnum:]_.\-[:lower:][:upper:]]\+\(\[\k\+\]\)\=[ \t\n]*:'
endfunction

autocmd BufRead,BufWritePost *.ll if s:IsGrammar() | setlocal filetype=eland | endif
