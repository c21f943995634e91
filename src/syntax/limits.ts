/** The longest source text, in UTF-16 units. */
export const MAX_SOURCE_LENGTH = 8 * 1024 * 1024;

/** No encoding needs more than three bytes for a unit, so a longer file is refused unread. */
export const MAX_SOURCE_BYTES = 3 * MAX_SOURCE_LENGTH;

/** How deep types, values and blocks may nest, counted together. Every walk of the tree may recurse this far. */
export const MAX_NESTING = 200;

/** A file with more syntax errors than this is no program, and the rest of it is not read. */
export const MAX_SYNTAX_ERRORS = 1000;

export const SOURCE_TOO_LARGE = `the file is too large: a source file holds at most ${MAX_SOURCE_LENGTH} characters`;
