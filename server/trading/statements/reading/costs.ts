import { type Exact, sum } from "../../exact.ts";
import type { StatementRow } from "./row.ts";

/** Exchanges pay for adding liquidity, so such a column may be all credits. */
const MAY_BE_CREDITS = /ecn|liquidity|nasdaq|maker/i;

interface Signs {
  positive: number;
  negative: number;
  /** What most of its cells have. Size settles a tie, since rebates are the smaller. */
  usual: 1 | -1;
}

function signsOf<Field extends string>(rows: StatementRow<Field>[], field: Field): Signs {
  const amounts = rows.map((row) => Number(row.amount(field)));
  const [positive, negative] = [1, -1].map((sign) => amounts.filter((amount) => Math.sign(amount) === sign).length);
  const lean = positive - negative || amounts.reduce((total, amount) => total + amount, 0);
  return { positive, negative, usual: lean < 0 ? -1 : 1 };
}

/**
 * Reads a row's total cost from columns whose sign is not known. Most of a column's cells are costs, and the others
 * rebates. `isChecked` is for a file whose net amounts will show a wrong choice, so that no warning is needed.
 */
export function costReader<Field extends string>(
  rows: StatementRow<Field>[],
  fields: Field[],
  isChecked: boolean,
): (row: StatementRow<Field>) => string {
  const columns = fields.map((field) => ({ field, ...signsOf(rows, field) }));
  const used = columns.filter(({ positive, negative }) => positive + negative > 0);
  if (used.length === 0) return () => "0";
  const { source, sheet } = rows[0];
  const { feeSign } = source.options;
  const isCost = (field: Field): boolean => !MAY_BE_CREDITS.test(sheet.heading(field));
  const leading = used.find(({ field }) => isCost(field)) ?? used[0];
  const signs = used.map(({ field, positive, negative, usual }) => {
    if (feeSign) return feeSign === "negative" ? -1 : 1;
    if (!isCost(field)) return leading.usual;
    const isOneSided = Math.min(positive, negative) * 3 <= Math.max(positive, negative);
    if (!isChecked && (usual < 0 || !isOneSided)) {
      const [sign, other] = usual < 0 ? ["negative", "positive"] : ["positive", "negative"];
      const reading = `The ${sign} amounts under "${sheet.heading(field)}" were read as costs.`;
      source.warn(`${reading} If they are rebates, set fee_sign to ${other}.`);
    }
    return usual;
  });
  if (used.length === 1 && signs[0] === 1) return (row) => row.amount(used[0].field);
  const cost = (row: StatementRow<Field>, at: number): Exact => sum([row.amount(used[at].field)]).times(signs[at]);
  return (row) => sum(used.map((_, at) => cost(row, at))).toString();
}
