/** The place of each item in runs of equals. They share one, and the next is skipped unless `isDense`: 1, 2, 2, 4. */
export function sharedPlaces(runs: readonly (readonly unknown[])[], isDense = false): number[] {
  let ahead = 0;
  return runs.flatMap((run) => {
    const place = ahead + 1;
    ahead += isDense ? 1 : run.length;
    return run.map(() => place);
  });
}
