/** Remembers the latest result for as long as the arguments stay the same objects. */
export function memoLast<Values extends unknown[], Result>(
  compute: (...values: Values) => Result,
): (...values: Values) => Result {
  let last: { values: Values; result: Result } | undefined;
  return (...values) => {
    const before = last?.values;
    if (
      !last ||
      before?.length !== values.length ||
      values.some((value, index) => value !== before[index])
    ) {
      last = { values, result: compute(...values) };
    }
    return last.result;
  };
}
