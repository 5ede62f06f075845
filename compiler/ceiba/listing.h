// What a source becomes at each stage of the compiler, row by row, and how many instructions each of its lines
// executes. Include ceiba.h, not this.
#ifndef CEIBA_LISTING_H
#define CEIBA_LISTING_H

typedef enum {
    CEIBA_STAGE_TOKENS,
    CEIBA_STAGE_TREE,
    CEIBA_STAGE_IR,
    CEIBA_STAGE_ASSEMBLY, // of assembly, its machine instructions
    CEIBA_STAGE_C3D,
} CeibaStageKind;

typedef struct {
    CeibaStageKind kind;
    uint32_t step;    // of the pipeline, for the IR
    const char *pass; // its name, the same in every locale; else null
} CeibaStage;

// The stages that a file goes through with these options, in order. False past the last.
bool ceiba_stage_at(const CeibaOptions *options, size_t index, CeibaStage *stage);

typedef struct {
    const char *text; // not zero-terminated
    size_t size;
    uint32_t source_line;            // 0 when it has none
    uint32_t first_word, word_count; // the machine instructions that it stands for
} CeibaListingLine;

typedef struct CeibaListing CeibaListing;

// Compiles the bytes of a file as far as the stage; `options->emit` is ignored. Returns null when memory runs out.
CeibaListing *ceiba_listing_new(const CeibaOptions *options, CeibaStage stage, const char *bytes, size_t size);
void ceiba_listing_free(CeibaListing *listing);

// There are none when errors keep the file from reaching the stage.
const CeibaListingLine *ceiba_listing_lines(const CeibaListing *listing, size_t *count);

enum { CEIBA_EXPLANATION_BYTES = 512 };

// What a row's instructions do, in plain words, each with its encoding. False for a row that has none.
bool ceiba_listing_explain(const CeibaListing *listing, size_t row, char text[CEIBA_EXPLANATION_BYTES]);

// The instructions that a run has executed, by line; those of the runtime count for the line that called it. It
// outlives its run.
typedef struct CeibaProfile CeibaProfile;

// Returns null when memory runs out.
CeibaProfile *ceiba_profile_new(const CeibaRun *run);
void ceiba_profile_free(CeibaProfile *profile);

// As ceiba_run_continue, for the profile's own run, but slower.
CeibaRunState ceiba_profile_continue(CeibaProfile *profile, CeibaRun *run, uint64_t steps);

// Line 0 has those that belong to no line.
uint64_t ceiba_profile_count(const CeibaProfile *profile, size_t line);

#endif
