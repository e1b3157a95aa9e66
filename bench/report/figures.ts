export type Unit = 'ms' | 's' | 'a second' | 'MB' | 'open' | 'in all';

export interface Figure {
  table: string;
  row: string;
  column: string;
  unit: Unit;
  value: number;
}

export const formatNumber = (value: number): string =>
  value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 });

/** Notes one column's figures of one table. A figure that this system cannot give is left out. */
export type Note = (row: string, unit: Unit, value: number | undefined) => void;

/** All that a run has measured. Each figure is printed as it comes, since a run is long. */
export class Figures {
  readonly all: Figure[] = [];

  notes(table: string, column: string): Note {
    return (row, unit, value) => {
      if (value === undefined) return;
      this.all.push({ table, row, column, unit, value });
      console.error(`${table} | ${column} | ${row}: ${formatNumber(value)} ${unit}`);
    };
  }
}
