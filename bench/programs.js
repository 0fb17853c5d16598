const STEPS = ['double(%)', '% + 1', 'add(3, %)', 'Math.abs(%)'];

export const SETUP = 'const double = (n) => n * 2;\nconst add = (a, b) => a + b;';

/** @param {number} steps */
export const pipelineOf = (steps, head = '1') =>
  [head, ...Array.from({ length: steps }, (_, index) => STEPS[index % STEPS.length])].join(
    '\n  |> ',
  );

/**
 * Pipelines of five lines each.
 * @param {number} lines
 */
export const programOf = (lines) =>
  Array.from(
    { length: lines / 5 },
    (_, index) => `const r${index} = ${pipelineOf(4, String(index))};`,
  ).join('\n');

/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN;
}
