/** What a part of the benchmark found: fields for the JSON output, and the same as Markdown tables. */
export interface Results {
  json: object;
  tables: string[];
}

/** On stderr, since stdout has the results alone. */
export function progress(line: string): void {
  console.error(line);
}

export const figure = (value: number) => value.toLocaleString('en', { maximumFractionDigits: 3 });

export const range = ({ min, max }: { min: number; max: number }) => `${figure(min)}–${figure(max)}`;

/** A table as the docs have them: the first column to the left, and figures to the right. */
export function table(header: string[], rows: (string | number)[][]): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)));
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'));
  const pad = (cell: string, column: number) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return cells
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map(pad).join(' | ')} |`)
    .join('\n');
}
