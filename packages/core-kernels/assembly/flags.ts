// How numbers are read and ordered. The same bits as in src/accelerators/flags.ts.
export const WIDE = 1;
export const FLOAT = 2;
export const UNSIGNED = 4;
export const DESCENDING = 8;
export const NAN_FIRST = 16;
