/** The rows of a CSV of numbers, keyed by its headings. */
export function sweepOf(csv: string): Record<string, number>[] {
  const [heading, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(heading.map((name, column) => [name, Number(cells[column])])));
}
