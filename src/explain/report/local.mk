src_libgenerator_a_SOURCES += \
    src/explain/report/page.c \
    src/explain/report/page.h \
    src/explain/report/page_table.c \
    src/explain/report/page_table.h \
    src/explain/report/railroad.c \
    src/explain/report/railroad.h \
    src/explain/report/style.c \
    src/explain/report/style.h
