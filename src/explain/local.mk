src_libgenerator_a_SOURCES += \
    src/explain/islands.c \
    src/explain/islands.h \
    src/explain/leftovers.c \
    src/explain/leftovers.h \
    src/explain/listing.c \
    src/explain/listing.h \
    src/explain/summary.c \
    src/explain/summary.h
