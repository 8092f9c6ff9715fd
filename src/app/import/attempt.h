/* One try at making a section of a file. Once it has run it never changes, so threads may share it.
 */
#pragma once

#include "import.h"

typedef enum { LAM_TO_OPEN, LAM_TO_ADD } LamPurpose;

typedef struct LamAttempt LamAttempt;

struct LamAttempt {
    LamPurpose purpose;
    char *name;
    GFile *file;       /* a local one; or else */
    GBytes *contents;  /* what was pasted; or else */
    LamAttempt *first; /* an earlier attempt, whose source this one borrows */
    LamImportOptions options;

    char *fingerprint;     /* of a .lamina file */
    LamSource *source;     /* NULL if it could not be read */
    LamAssembly *assembly; /* NULL unless the source is linework */
    LamResults *results;   /* NULL where there is an error */
    GError *error;
};

LamAttempt *lam_attempt_of_file(GFile *file, LamPurpose purpose);

/* The extension of `name` gives the format. */
LamAttempt *lam_attempt_of_text(const char *text, const char *name);

/* The same linework with other choices. Takes `options.layers`. */
LamAttempt *lam_attempt_again(LamAttempt *earlier, LamImportOptions options);

/* These two have the types that LamJob asks for. */
void lam_attempt_run(void *data, LamProgress *progress);
void lam_attempt_unref(void *attempt);
