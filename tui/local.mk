include tui/common/local.mk
include tui/files/local.mk
include tui/text/local.mk
include tui/term/local.mk
include tui/edit/local.mk
include tui/panes/local.mk
include tui/settings/local.mk
include tui/ide/local.mk
