/** The largest file that is read, in bytes or UTF-16 units. */
export const MAX_FILE_SIZE = 128 * 1024 * 1024;

/** How deep brackets may nest. The scanner recurses, so this also bounds its stack. */
export const MAX_NESTING = 500;

/** The longest initializer or block, less its inner blocks, that is parsed whole, and not row by row. */
export const MAX_FRAGMENT_LENGTH = 256 * 1024;

/** How deep an expression may nest before the rest of it is left unknown. */
export const MAX_EXPRESSION_DEPTH = 400;
