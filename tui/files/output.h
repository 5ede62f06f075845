// Where a build's output goes, and whether it may replace what is there. The command line and the IDE share this.
#ifndef CEIBA_TUI_FILES_OUTPUT_H
#define CEIBA_TUI_FILES_OUTPUT_H

typedef enum {
    OUTPUT_FREE,      // nothing would be lost: no file, an empty one, a device, or an earlier output
    OUTPUT_FOREIGN,   // a file that Ceiba did not write, or cannot read: ask first
    OUTPUT_IS_SOURCE, // the source itself, under any name: never overwrite it
} OutputPlace;

// "folder/name.oak" and ".s" give "folder/name.s". The caller frees the result, which is null when memory runs out.
char *output_path_beside(const char *source_path, const char *extension);

// `source_path` may be null, for a source that is no file. Write the output with files/save.h.
OutputPlace output_inspect(const char *output_path, const char *source_path);

#endif
