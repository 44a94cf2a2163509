import type { Pixels } from '@ringshot/encoders';
import { quote } from '../quote';
import type { CompareOptions, Comparison } from '../types';
import type { Baseline } from './baseline';

const count = (value: number): string => value.toLocaleString('en');
const size = ({ width, height }: Pixels): string => `${width} x ${height}`;

/** With significant digits, so that one pixel of a large picture is not shown as 0%. */
const percent = (share: number): string =>
  share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 3 });

function allowance({ maxPixels, maxShare }: CompareOptions): string {
  const limits = [
    maxPixels !== undefined && `maxPixels allows ${count(maxPixels)}`,
    maxShare !== undefined && `maxShare allows ${percent(maxShare)}`,
  ].filter(Boolean);
  return limits.length ? `; ${limits.join(' and ')}` : '';
}

/** The first sentences of a mismatch: how much differs. */
export function describeDifference(
  { sameSize, differing, share }: Comparison,
  actual: Pixels,
  expected: Pixels,
  options: CompareOptions,
): string {
  const pixels = differing === 1 ? '1 pixel differs' : `${count(differing)} pixels differ`;
  const amount = `${pixels} (${percent(share)})`;
  return sameSize
    ? `${amount}${allowance(options)}.`
    : `it is ${size(actual)} and the baseline is ${size(expected)}. ${amount}.`;
}

export function mismatchMessage(baseline: Baseline, difference: string): string {
  return [
    `The shot ${quote(baseline.name)} does not match its baseline: ${difference}`,
    `  Baseline: ${baseline.path}`,
    `  Actual:   ${baseline.actualPath}`,
    `  Diff:     ${baseline.diffPath}`,
    baseline.isCurrent
      ? 'An earlier shot of this run has the same name. Different pictures need different names.'
      : 'If the change is intended, run Vitest with --update.',
  ].join('\n');
}

export function missingMessage(baseline: Baseline): string {
  return [
    `The shot ${quote(baseline.name)} has no baseline, and none is written in CI or with --update=none.`,
    `  Baseline: ${baseline.path}`,
    `  Actual:   ${baseline.actualPath}`,
    'Run the test on your own machine or with --update, and commit the baseline.',
  ].join('\n');
}

/** What a capture's result says that may explain a difference, or make it a poor baseline. */
export function cautionsAbout(received: unknown): string[] {
  type Given = { warning?: string; format?: string; shot?: { format?: string } };
  const { warning, format, shot } = received as Given;
  const jpeg =
    'The shot is a JPEG, whose pixels depend on the encoder. Use format = "png" in tests.';
  return [
    ...(warning ? [`The capture warned: ${warning}`] : []),
    ...((shot?.format ?? format) === 'jpeg' ? [jpeg] : []),
  ];
}
