include compiler/c3d/writer.mk
include compiler/c3d/reader.mk
include compiler/c3d/peephole.mk
