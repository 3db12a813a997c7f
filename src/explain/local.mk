src_libgenerator_a_SOURCES += \
    src/explain/conflicts.c \
    src/explain/conflicts.h \
    src/explain/listing.c \
    src/explain/listing.h \
    src/explain/lookahead.c \
    src/explain/lookahead.h \
    src/explain/obstacles.c \
    src/explain/obstacles.h \
    src/explain/sample.c \
    src/explain/sample.h
