/* Every limit on input. docs/format.md lists them. Those of one rule are in lab/given/. */
#ifndef READ_LIMITS_H
#define READ_LIMITS_H

enum {
    MAX_FILE_BYTES = 4 << 20,
    MAX_GENERATIONS = 10000,
    MAX_DEFINES = 1000,
    MAX_NESTING = 1000000,          /* open brackets */
    MAX_STORED_SYMBOLS = 200000000, /* of a word without parameters that is held in memory */
    MAX_MODULES = 20000000,         /* of any other word */
    MAX_WORK = 200000000,           /* modules written, and passed in search of a context */
    MAX_STREAMED_SYMBOLS = 1000000000,
    MAX_SEGMENTS = 10000000,   /* lines, leaves or corners that are held in memory */
    MAX_SOLID_LINES = 1500000, /* after subdividing */
    MAX_VERTICES = 12000000,
    MAX_FUSED_VERTICES = 4000000,
    MAX_DEPTH = 10000,         /* of decomposition and interpretation */
    MAX_POLYGON_NESTING = 100, /* in a system that has dots or other commands of `models` */
    MAX_PATCHES = 64,          /* of one organ */
    MAX_REGIONS = 64,
    MAX_MACROS = 1000,
    MAX_MACRO_DEPTH = 50, /* of macros within macros, and of #if */
    MAX_INCLUDES = 16,
    MAX_EXPANDED_BYTES = 8 << 20, /* that macros write, at all depths together */
    MAX_INSTRUCTIONS = 1000000,   /* in all the expressions of a cpfg model */
    MAX_TREES = 2000,
    MAX_IMAGE_SIDE = 8192,
    MAX_IMAGE_BYTES = 512 << 20
};

#endif
