import { type ReactNode, useState } from "react";

/** A heading, what a row shows under it, and whether that is a figure or prose. */
export type Column<Row> = [heading: string, cell: (row: Row) => ReactNode, kind?: "figure" | "prose"];

interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  /** Default: the row's place. */
  keyOf?(row: Row): string | number;
  empty?: ReactNode;
}

export function Table<Row>({ label, rows, columns, keyOf, empty }: TableProps<Row>): ReactNode {
  if (rows.length === 0) return empty;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, and a keyboard must be able to do that
    <section className="scroll" aria-label={`${label} table`} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(([heading, , kind]) => (
              <th scope="col" className={kind} key={heading}>
                {heading || <span className="unseen">Actions</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? index}>
              {columns.map(([heading, cell, kind]) => (
                <td className={kind} key={heading}>
                  {kind === "prose" ? <div>{cell(row)}</div> : cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export interface Pages {
  cursor: string | undefined;
  /** The buttons, given the present page's `next_cursor`. */
  buttons(next: string | null): ReactNode;
}

/** A walk through a list. It starts again when `filter` changes. */
export function usePages(filter: unknown = null): Pages {
  const key = JSON.stringify(filter);
  const [walk, setWalk] = useState({ key, cursors: [] as string[] });
  const cursors = walk.key === key ? walk.cursors : [];
  const go = (to: string[]): void => setWalk({ key, cursors: to });
  return {
    cursor: cursors.at(-1),
    buttons: (next) =>
      (next || cursors.length > 0) && (
        <div className="row end">
          <button type="button" disabled={cursors.length === 0} onClick={() => go(cursors.slice(0, -1))}>
            Previous
          </button>
          <button
            type="button"
            disabled={!next || next === cursors.at(-1)}
            onClick={() => next && go([...cursors, next])}
          >
            Next
          </button>
        </div>
      ),
  };
}
