import { type Figure, formatNumber } from './figures.ts';

const distinct = (values: string[]): string[] => [...new Set(values)];

/** How many times better than linkding a figure is, if linkding was measured too. */
export function advantageOf(figure: Figure, figures: Figure[]): number | undefined {
  const peer = figures.find(
    ({ table, row, column }) => table === figure.table && row === figure.row && column === 'linkding',
  );
  if (!peer || peer === figure) return undefined;
  return figure.unit === 'a second' ? figure.value / peer.value : peer.value / figure.value;
}

function toTable(figures: Figure[]): string {
  const columns = distinct(figures.map(({ column }) => column));
  const cell = (row: string, column: string): string => {
    const figure = figures.find((each) => each.row === row && each.column === column);
    if (!figure) return '';
    const advantage = advantageOf(figure, figures);
    return `${formatNumber(figure.value)} ${figure.unit}${advantage ? ` (${formatNumber(advantage)}×)` : ''}`;
  };
  const rows = distinct(figures.map(({ row }) => row)).map((row) => [row, ...columns.map((each) => cell(row, each))]);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [line(['Work', ...columns]), `|---${'|--:'.repeat(columns.length)}|`, ...rows.map(line)].join('\n');
}

export const toMarkdown = (figures: Figure[]): string =>
  distinct(figures.map(({ table }) => table))
    .map((name) => `## ${name}\n\n${toTable(figures.filter(({ table }) => table === name))}\n`)
    .join('\n');
