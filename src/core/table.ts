import type { Range } from "./numbers.js";

/** One line of a printed table. A dot is a blank cell: undefined, never zero. */
export class Row {
  constructor(
    readonly columns: readonly string[],
    private readonly cells: readonly string[],
  ) {
    if (cells.length !== columns.length) throw new Error(`Ragged table row: ${cells.join(" ")}`);
  }

  optionalText(column: string): string | undefined {
    const cell = this.cells[this.columns.indexOf(column)];
    return cell === "." ? undefined : cell;
  }

  text(column: string): string {
    const cell = this.optionalText(column);
    if (cell === undefined) throw new Error(`Blank table cell: ${column}`);
    return cell;
  }

  /** A cell that holds several words, joined by commas. */
  list(column: string): string[] {
    return this.optionalText(column)?.split(",") ?? [];
  }

  optional(column: string): number | undefined {
    const cell = this.optionalText(column);
    return cell === undefined ? undefined : Number(cell);
  }

  number(column: string): number {
    return Number(this.text(column));
  }

  /** A cell that must be one of a known set of words. */
  oneOf<Word extends string>(column: string, words: readonly Word[]): Word {
    const word = words.find((candidate) => candidate === this.text(column));
    if (word === undefined) throw new Error(`Unexpected table cell: ${this.text(column)}`);
    return word;
  }
}

export type Table = readonly Row[];

/** Reads a table laid out as it is printed: a header, then a row to a line. */
export function readTable(printed: string): Table {
  const [header = [], ...lines] = printed
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +/));
  return lines.map((cells) => new Row(header, cells));
}

/** The row with over < size ≤ upTo. The first row includes its lower end; a blank end is open. */
export function rowForSize(table: Table, size: number): Row | undefined {
  return table.find((row, index) => {
    const over = row.optional("over") ?? 0;
    return (size > over || (index === 0 && size === over)) && size <= (row.optional("upTo") ?? Infinity);
  });
}

/** The sizes between which a column has figures. */
export function spanOfColumn(table: Table, column: string): Range | undefined {
  const rows = table.filter((row) => row.optionalText(column) !== undefined);
  return rows[0] && { min: rows[0].optional("over") ?? 0, max: rows.at(-1)?.optional("upTo") ?? Infinity };
}
