project('sum', 'c')

parser = custom_target('parser',
  input: 'sum.ll',
  output: ['sum.tab.c', 'sum.tab.h'],
  command: [find_program('eland'), '-o', '@OUTPUT0@', '--header=@OUTPUT1@', '@INPUT@'])

executable('sum', 'main.c', parser)
