" Vim syntax file for eland's grammars: declarations, %%, rules, and after a second %% plain C.

if exists('b:current_syntax')
  finish
endif

syntax include @elandC syntax/c.vim
unlet! b:current_syntax

syntax cluster elandGrammar contains=elandDirective,elandComment,elandString,elandTag,elandNumber,
      \elandCode,elandPrologue,elandLineMark,elandTemplate,elandNotation,elandLabel,elandPrimed

syntax match elandDirective /%\a[[:alnum:]_-]*/
syntax match elandTemplate /\h[[:keyword:].-]*\ze(/
syntax match elandNotation /[()?*+]/
syntax match elandLabel /\[\s*\h[[:keyword:].-]*\s*\]/
" A quote after a name is a prime, unless a character literal starts there.
syntax match elandPrimed /\h\w*'\+\ze\%(\_s\|[:;|)?*+]\%([^']\|$\)\)/ transparent contains=NONE
syntax match elandLineMark /#line\s\+\d.*/
syntax match elandTag /<\%([^<>]\|<[^<>]*>\)*>/
syntax match elandNumber /\<\%(0[xX]\x\+\|\d\+\)\>/
syntax region elandString start=/"/ skip=/\\./ end=/"/ oneline
syntax region elandString start=/'/ skip=/\\./ end=/'/ oneline
syntax region elandComment start=+/\*+ end=+\*/+ contains=@Spell
syntax match elandComment +//.*+ contains=@Spell

" C's own items for blocks and parentheses would hide the references, so code gets only these.
syntax cluster elandWords contains=cStatement,cLabel,cConditional,cRepeat,cType,cStructure,cTypedef,
      \cStorageClass,cOperator,cConstant,cNumbers,cString,cCharacter,cSpecialCharacter,cComment,
      \cCommentL,cInclude,cDefine,cPreCondit,elandBlock,elandReference,elandCommand
syntax region elandCode matchgroup=elandDelimiter start=/{/ end=/}/ contains=@elandWords
syntax region elandBlock start=/{/ end=/}/ contained contains=@elandWords
syntax region elandPrologue matchgroup=elandDelimiter start=/%{/ end=/%}/ keepend contains=@elandC
syntax match elandReference /[$@]\%(<[^>]*>\)\=\%(\$\|-\=\d\+\|\h\w*\|\[[^]]*\]\)/ contained
syntax keyword elandCommand YYABORT YYACCEPT YYERROR YYNOMEM yyclearin yyerrok contained

syntax match elandLeftSide /[[:keyword:].-]\+'*\ze\%(\[[^]]*\]\)\=\_s*:/ contained
syntax match elandPunctuation /[:|;]/ contained
syntax keyword elandErrorToken error contained
syntax region elandRules matchgroup=elandSection start=/%%/ end=/\ze%%/ nextgroup=elandEpilogue
      \ contains=@elandGrammar,elandLeftSide,elandPunctuation,elandErrorToken
syntax region elandEpilogue matchgroup=elandSection start=/%%/ end=/\%$/ contained contains=@elandC

syntax sync fromstart

highlight default link elandCommand Statement
highlight default link elandComment Comment
highlight default link elandDelimiter Delimiter
highlight default link elandDirective Keyword
highlight default link elandErrorToken Exception
highlight default link elandLabel Identifier
highlight default link elandLeftSide Function
highlight default link elandLineMark PreProc
highlight default link elandNotation Operator
highlight default link elandNumber Number
highlight default link elandPunctuation Operator
highlight default link elandReference Special
highlight default link elandSection PreProc
highlight default link elandString String
highlight default link elandTag Type
highlight default link elandTemplate Function

let b:current_syntax = 'eland'
