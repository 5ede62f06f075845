AC_PREREQ([2.69])
AC_INIT([Ceiba], [0.1.0], [], [ceiba])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_SRCDIR([compiler/ceiba.h])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
: "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
AC_PROG_RANLIB

# All that is missing is named at once, since each package may cost a request to an administrator.
missing_names=
missing_packages=
dnl CEIBA_MISSING(NAME, DEBIAN-PACKAGE)
AC_DEFUN([CEIBA_MISSING], [missing_names="$missing_names $1" missing_packages="$missing_packages $2"])
dnl CEIBA_LIBRARY(VARIABLE-PREFIX, MODULE, DEBIAN-PACKAGE)
AC_DEFUN([CEIBA_LIBRARY], [PKG_CHECK_MODULES([$1], [$2], [], [CEIBA_MISSING([$2], [$3])])])

m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config is missing. On Debian or Ubuntu: apt-get install pkg-config])])
PKG_PROG_PKG_CONFIG
AS_IF([test -z "$PKG_CONFIG"], [CEIBA_MISSING([pkg-config], [pkg-config])])
AC_CHECK_PROG([MSGFMT], [msgfmt], [msgfmt])
AS_IF([test -z "$MSGFMT"], [CEIBA_MISSING([msgfmt], [gettext])])
CEIBA_LIBRARY([NCURSES], [ncursesw], [libncurses-dev])
CEIBA_LIBRARY([TERMKEY], [termkey], [libtermkey-dev])
CEIBA_LIBRARY([INIH], [inih], [libinih-dev])
CEIBA_LIBRARY([PCRE2], [libpcre2-8], [libpcre2-dev])
CEIBA_LIBRARY([UTF8PROC], [libutf8proc], [libutf8proc-dev])
AS_IF([test -n "$missing_names"], [AC_MSG_ERROR([missing:$missing_names
On Debian or Ubuntu, an administrator can install what is missing with:
    apt-get install$missing_packages
For libraries in a folder of your own, set PKG_CONFIG_PATH.])])
AC_SUBST([TUI_CFLAGS], ["$NCURSES_CFLAGS $TERMKEY_CFLAGS $INIH_CFLAGS $PCRE2_CFLAGS"])
AC_SUBST([TUI_LIBS], ["$NCURSES_LIBS $TERMKEY_LIBS $INIH_LIBS $PCRE2_LIBS"])

AC_SEARCH_LIBS([pthread_create], [pthread], [], [AC_MSG_ERROR([POSIX threads are needed])])
# Only the unit tests need cmocka, and it may be installed after this has run.
PKG_CHECK_MODULES([CMOCKA], [cmocka], [], [CMOCKA_LIBS=-lcmocka])

# The tests try the static binary where it can be linked, which is not so under a sanitizer.
# termkey.pc does not name unibilium.
AC_SUBST([STATIC_LIBS], ["-ltermkey -lunibilium $($PKG_CONFIG --static --libs ncursesw inih libpcre2-8 libutf8proc) -lm"])
AC_MSG_CHECKING([whether a static binary can be linked])
shared_libs=$LIBS
LIBS="-static $STATIC_LIBS $LIBS"
AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <unibilium.h>]])], [links_statically=yes], [links_statically=no])
LIBS=$shared_libs
AC_MSG_RESULT([$links_statically])
AM_CONDITIONAL([LINKS_STATICALLY], [test "$links_statically" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
