const STEPS = ['double(%)', '% + 1', 'add(3, %)', 'Math.abs(%)'];

export const SETUP = 'const double = (n) => n * 2;\nconst add = (a, b) => a + b;';

export const pipelineOf = (steps: number, head = '1'): string =>
  [head, ...Array.from({ length: steps }, (_, index) => STEPS[index % STEPS.length])].join(
    '\n  |> ',
  );

/** Pipelines of five lines each. */
export const programOf = (lines: number): string =>
  Array.from(
    { length: lines / 5 },
    (_, index) => `const r${index} = ${pipelineOf(4, String(index))};`,
  ).join('\n');

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}
