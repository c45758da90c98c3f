/**
 * The constructs that enclose a node, as a sum of the flags below. It is a number so that writing a
 * node allocates nothing but its text.
 */
export type Context = number;

export const IN_PARAGRAPH = 0;
export const IN_HEADING = 1;
export const IN_CELL = 2;
/** Between the brackets of a link, an image or a definition. */
export const IN_LABEL = 4;
export const IN_EMPHASIS = 8;
export const IN_STRONG = 16;
export const IN_DELETE = 32;
