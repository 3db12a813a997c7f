src_libgenerator_a_SOURCES += \
    src/workbench/report/page.c \
    src/workbench/report/page.h \
    src/workbench/report/page_messages.c \
    src/workbench/report/page_messages.h \
    src/workbench/report/page_table.c \
    src/workbench/report/page_table.h \
    src/workbench/report/railroad.c \
    src/workbench/report/railroad.h \
    src/workbench/report/style.c \
    src/workbench/report/style.h
