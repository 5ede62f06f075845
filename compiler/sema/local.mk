libceiba_a_SOURCES += \
	compiler/sema/aggregate.c \
	compiler/sema/argument.c \
	compiler/sema/assignment.c \
	compiler/sema/builtin.c \
	compiler/sema/call.c \
	compiler/sema/checker.c compiler/sema/checker.h \
	compiler/sema/constant.c \
	compiler/sema/construction.c \
	compiler/sema/declaration.c \
	compiler/sema/elementwise.c \
	compiler/sema/entry.c \
	compiler/sema/expression.c \
	compiler/sema/field.c \
	compiler/sema/intrinsic.c \
	compiler/sema/item.c \
	compiler/sema/library.c compiler/sema/library.h \
	compiler/sema/list.c compiler/sema/list.h \
	compiler/sema/mentions.c compiler/sema/mentions.h \
	compiler/sema/named_argument.c \
	compiler/sema/nullness.c compiler/sema/nullness.h \
	compiler/sema/operator.c \
	compiler/sema/rules.h \
	compiler/sema/scope.c \
	compiler/sema/sema.c compiler/sema/sema.h \
	compiler/sema/snapshot.c \
	compiler/sema/statement.c \
	compiler/sema/struct.c \
	compiler/sema/tree.c compiler/sema/tree.h \
	compiler/sema/type.h
