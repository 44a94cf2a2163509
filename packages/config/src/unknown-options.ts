import { nearest, printable } from './wording';

/** A warning that names each option that is not `known`, with the likeliest known one. */
export function unknownOptions(given: object, known: readonly string[]): string | undefined {
  const warnings = Object.entries(given)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(
      ([name]) =>
        `The option ${printable(name)} is ignored here. Did you mean ${nearest(name, [...known])}?`,
    );
  return warnings.join(' ') || undefined;
}
