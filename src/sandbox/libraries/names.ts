export const LIBRARY_NAMES = ['ramda', 'lodash', 'lodash/fp', 'rxjs'] as const;

export type LibraryName = (typeof LIBRARY_NAMES)[number];

/**
 * What compiled code imports a library from. The worker writes a real URL over it, and the padding
 * leaves room for that, so that no column moves.
 */
export const specifierOf = (name: LibraryName): string => `"library:${name}"`.padEnd(70);
