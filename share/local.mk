# What build systems, shells and editors need to know of eland.

aclocaldir = $(datadir)/aclocal
dist_aclocal_DATA = share/aclocal/eland.m4

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = share/bash/eland share/bash/eland-bison

vimsyntaxdir = $(datadir)/vim/vimfiles/syntax
dist_vimsyntax_DATA = share/vim/syntax/eland.vim
vimdetectdir = $(datadir)/vim/vimfiles/ftdetect
dist_vimdetect_DATA = share/vim/ftdetect/eland.vim

pkgconfigdir = $(libdir)/pkgconfig
nodist_pkgconfig_DATA = share/pkgconfig/eland.pc

cmakedir = $(libdir)/cmake/eland
dist_cmake_DATA = share/cmake/eland-target.cmake
nodist_cmake_DATA = share/cmake/eland-config.cmake share/cmake/eland-config-version.cmake

# Made at each install, which may be given another prefix than configure was.
share_filled = $(nodist_pkgconfig_DATA) $(nodist_cmake_DATA)
.PHONY: $(share_filled)
$(share_filled):
	@$(MKDIR_P) $(@D)
	@$(SED) -e 's|[@]prefix[@]|$(prefix)|' -e 's|[@]exec_prefix[@]|$(exec_prefix)|' \
	    -e 's|[@]bindir[@]|$(bindir)|' -e 's|[@]libdir[@]|$(libdir)|' \
	    -e 's|[@]includedir[@]|$(includedir)|' -e 's|[@]cmakedir[@]|$(cmakedir)|' \
	    -e 's|[@]EXEEXT[@]|$(EXEEXT)|' -e 's|[@]VERSION[@]|$(VERSION)|' $(top_srcdir)/$@.in >$@.new
	@if cmp -s $@.new $@; then rm -f $@.new; else mv -f $@.new $@; fi

EXTRA_DIST += share/cmake/eland-config.cmake.in share/cmake/eland-config-version.cmake.in
EXTRA_DIST += share/pkgconfig/eland.pc.in
CLEANFILES += $(share_filled)
