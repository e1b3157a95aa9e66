import { type Figure, formatNumber } from './figures.ts';
import { advantageOf } from './tables.ts';

const COLOURS: Record<string, string> = { SQLite: '#c2571a', MongoDB: '#2f7d6d', linkding: '#8a8f98' };
const [WIDTH, LEFT, LONGEST_BAR, LINE] = [720, 90, 470, 20];

/** A group of bars for each row, to a scale of its own. */
export function toChart(figures: Figure[], rows: readonly string[]): string {
  const shapes: string[] = [];
  let y = 8;
  for (const row of rows) {
    const group = figures.filter((figure) => figure.row === row);
    if (group.length === 0) continue;
    const better = group[0]?.unit === 'a second' ? 'more' : 'less';
    shapes.push(
      `<text x="16" y="${(y += LINE + 8)}"><tspan font-weight="600">${row}</tspan> (${better} is better)</text>`,
    );
    const largest = Math.max(...group.map(({ value }) => value));
    for (const figure of group) {
      const length = Math.max(1, Math.round((figure.value / largest) * LONGEST_BAR));
      const advantage = advantageOf(figure, figures);
      const label = `${formatNumber(figure.value)} ${figure.unit}${advantage ? `, ${formatNumber(advantage)}×` : ''}`;
      shapes.push(
        `<text x="16" y="${(y += LINE)}">${figure.column}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${length}" height="14" rx="2" fill="${COLOURS[figure.column]}"/>`,
        `<text x="${LEFT + length + 8}" y="${y}">${label}</text>`,
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + LINE}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
