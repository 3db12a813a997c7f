src_libgenerator_a_SOURCES +=
