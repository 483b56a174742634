// Timing, and the rows of the table.

/**
 * The median time of each job, in ms. They take turns, so a busy spell falls on all alike. Each
 * runs twice in its turn and is timed the second time, so it pays for no other job's garbage.
 */
export async function medians(jobs, rounds = 15) {
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [i, job] of jobs.entries()) {
      await job();
      const start = performance.now();
      await job();
      times[i].push(performance.now() - start);
    }
  return times.map((each) => percentile(each, 50));
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * share) / 100) - 1];
}

export const figure = (value, unit = '') =>
  `${Number(value.toPrecision(3)).toLocaleString('en')}${unit && ` ${unit}`}`;

export function row(measure, seen, result, target, isMet) {
  return { measure, seen, result, target, isMet };
}

const versus = (ours, theirs, unit) => `${figure(ours, unit)} against ${figure(theirs, unit)}`;

export function faster(measure, [ours, theirs], times) {
  const ratio = theirs / ours;
  const seen = versus(ours, theirs, 'ms');
  return row(measure, seen, `${figure(ratio)}× faster`, `${times}× faster`, ratio >= times);
}

export function within(measure, [ours, theirs], times, unit = 'ms') {
  const ratio = ours / theirs;
  const seen = versus(ours, theirs, unit);
  return row(measure, seen, `${figure(ratio)}×`, `within ${times}×`, ratio <= times);
}

export function under(measure, value, most, unit) {
  return row(measure, '', figure(value, unit), `under ${most} ${unit}`, value < most);
}

/** A wrong answer, however fast, is no measurement. */
export function check(what, got, wanted) {
  if (got !== wanted) throw new Error(`${what} gave ${got}, not ${wanted}.`);
}

/** What a job makes, and how much memory that keeps alive. */
export function memoryKeptBy(job) {
  const inUse = () => {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = inUse();
  const made = job();
  return { made, megabytes: (inUse() - before) / 1e6 };
}
