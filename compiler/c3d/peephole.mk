# The peephole's files.
