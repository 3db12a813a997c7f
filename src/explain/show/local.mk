src_libgenerator_a_SOURCES += \
    src/explain/show/classes.c \
    src/explain/show/classes.h \
    src/explain/show/escape.c \
    src/explain/show/escape.h \
    src/explain/show/grid.c \
    src/explain/show/grid.h \
    src/explain/show/json.c \
    src/explain/show/json.h \
    src/explain/show/ll_table.c \
    src/explain/show/ll_table.h \
    src/explain/show/lr_table.c \
    src/explain/show/lr_table.h \
    src/explain/show/machine_graph.c \
    src/explain/show/machine_graph.h \
    src/explain/show/phrase_list.c \
    src/explain/show/phrase_list.h \
    src/explain/show/set_table.c \
    src/explain/show/set_table.h \
    src/explain/show/sheet.c \
    src/explain/show/sheet.h \
    src/explain/show/states.c \
    src/explain/show/states.h \
    src/explain/show/view.c \
    src/explain/show/view.h
