/** The value below which `share` of the values lie, interpolated between its neighbours. */
export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const [below = NaN, above = NaN] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (values: number[]) => quantile(values, 0.5);

/** Rounds to three significant digits, and never further than to a whole number. */
export const roundFigure = (value: number) => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export function spread(values: number[]) {
  return {
    median: roundFigure(median(values)),
    min: roundFigure(Math.min(...values)),
    max: roundFigure(Math.max(...values)),
  };
}
