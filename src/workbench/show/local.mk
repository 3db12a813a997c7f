src_libgenerator_a_SOURCES += \
    src/workbench/show/classes.c \
    src/workbench/show/classes.h \
    src/workbench/show/escape.c \
    src/workbench/show/escape.h \
    src/workbench/show/grid.c \
    src/workbench/show/grid.h \
    src/workbench/show/island_list.c \
    src/workbench/show/island_list.h \
    src/workbench/show/json.c \
    src/workbench/show/json.h \
    src/workbench/show/ll_table.c \
    src/workbench/show/ll_table.h \
    src/workbench/show/lr_table.c \
    src/workbench/show/lr_table.h \
    src/workbench/show/machine_graph.c \
    src/workbench/show/machine_graph.h \
    src/workbench/show/phrase_list.c \
    src/workbench/show/phrase_list.h \
    src/workbench/show/set_table.c \
    src/workbench/show/set_table.h \
    src/workbench/show/sheet.c \
    src/workbench/show/sheet.h \
    src/workbench/show/states.c \
    src/workbench/show/states.h \
    src/workbench/show/view.c \
    src/workbench/show/view.h
