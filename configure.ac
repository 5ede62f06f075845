AC_PREREQ([2.69])
AC_INIT([Ceiba], [0.1.0], [], [ceiba])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_SRCDIR([compiler/ceiba.h])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
: "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
AC_PROG_RANLIB
PKG_PROG_PKG_CONFIG

PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([TUI], [ncursesw termkey inih libpcre2-8])
# Only the unit tests need cmocka, and it may be installed after this has run.
AC_SEARCH_LIBS([pthread_create], [pthread], [], [AC_MSG_ERROR([POSIX threads are needed])])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [], [CMOCKA_LIBS=-lcmocka])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
