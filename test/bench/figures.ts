export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(values.length * share), values.length - 1)
  ];
}

export const median = (values) => percentile(values, 0.5);

/** Runs each contender once in every round, starting with the next each time. Gives their results by name. */
export async function interleave(contenders, rounds = 5) {
  const names = Object.keys(contenders);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const offset of names.keys()) {
      const name = names[(round + offset) % names.length];
      results[name].push(await contenders[name]());
    }
  }
  return results;
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints a figure, and whether it meets its target, if it has one. Gives it, rounded. */
export function report(label, value, unit, { atLeast = undefined, atMost = undefined } = {}) {
  const rounded = Number(value.toPrecision(3));
  const target = atLeast ?? atMost;
  const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const verdict =
    target === undefined ? '' : `${isMet ? 'meets' : 'MISSES'} ${atLeast ? '≥' : '≤'} ${target}`;
  console.log(
    `  ${label.padEnd(46)}${String(rounded).padStart(8)} ${unit.padEnd(12)}${verdict}`.trimEnd(),
  );
  return rounded;
}
