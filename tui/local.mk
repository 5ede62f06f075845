include tui/text/local.mk
include tui/term/local.mk
