/** The HTTP statuses after which the same request may succeed later. */
export const PASSING_STATUSES: readonly number[] = [408, 425, 429, 500, 502, 503, 504];
