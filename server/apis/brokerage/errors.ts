// The vendor's codes. Bots match on them and on the first words of a message, so both are kept.
import type { Schemas } from "../../../generated/brokerage/handlers.ts";
import { Failure, type FieldIssue, invalidFields } from "../../runtime/failure.ts";
import { Refused } from "../../trading/exchange/ending.ts";
import { decimal, dollars } from "./figures.ts";

type Facts = Omit<Schemas["Error"], "code" | "message">;

/** A field that is missing, or that does not go with another. */
export function malformed(message: string): Failure {
  return new Failure("invalid", message, { code: "40010001" });
}

/** A well-formed request that a rule does not allow. */
export function unprocessable(message: string, facts?: Facts): Failure {
  return new Failure("invalid", message, { code: "42210000", details: { facts } });
}

export function forbidden(message: string, facts?: Facts): Failure {
  return new Failure("forbidden", message, { details: { facts } });
}

function inVendorsWords({ order, ending }: Refused): Failure {
  const { reason, note, shortfall, against } = ending;
  if (reason === "not_enough_cash" && shortfall) {
    const [cost_basis, buying_power] = [dollars(shortfall.needed), dollars(shortfall.available)];
    const message = `insufficient balance for USD (requested: ${cost_basis}, available: ${buying_power})`;
    return forbidden(order.market === "Crypto" ? message : "insufficient buying power", { buying_power, cost_basis });
  }
  if (reason === "not_enough_held" && shortfall?.position) {
    const { needed, available, position } = shortfall;
    const what = order.market === "Crypto" ? `balance for ${order.asset.slice(0, -3)}` : "qty available for order";
    return forbidden(`insufficient ${what} (requested: ${decimal(needed)}, available: ${decimal(available)})`, {
      symbol: order.asset,
      available: decimal(available),
      existing_qty: decimal(position),
      held_for_orders: decimal(position.minus(available)),
    });
  }
  const facts = { existing_order_id: against?.id };
  switch (reason) {
    case "wash_trade":
      return forbidden("potential wash trade detected. use complex orders", facts);
    case "opposite_order": {
      const [wanted, open] = order.side === "buy" ? ["long buy", "short sell"] : ["short sell", "long buy"];
      return forbidden(`cannot open a ${wanted} while a ${open} order is open`, facts);
    }
    case "no_shorting":
      return forbidden("account is not allowed to short");
    case "fraction_short":
      return unprocessable("fractional orders cannot be sold short");
    case "auction_closed": {
      const cutOff = order.time_in_force === "opg" ? "2 minutes before the open" : "10 minutes before the close";
      return forbidden(`${order.time_in_force} orders are taken from 19:00 in New York until ${cutOff}`);
    }
    default:
      return unprocessable(note);
  }
}

/** In a body, only an amount has a pattern. */
function plainer(failure: Failure): Failure {
  const isAmount = (issue: FieldIssue): boolean => issue.in === "body" && issue.rule === "pattern";
  if (!failure.issues.some(isAmount)) return failure;
  const problem = 'must be a number above zero, as in "10.5"';
  return invalidFields(failure.issues.map((issue) => (isAmount(issue) ? { ...issue, problem } : issue)));
}

/** `takes422` is true on the trading routes. The market data routes answer a wrong field with 400. */
export function errorOf(thrown: Failure, takes422: boolean): { status: number; body: Schemas["Error"] } {
  const failure = thrown instanceof Refused ? inVendorsWords(thrown) : plainer(thrown);
  const isWrongField = failure.kind === "invalid" && failure.reason !== "body_malformed";
  const status = isWrongField && takes422 ? 422 : failure.status;
  const code = Number(failure.code ?? (isWrongField ? "40010001" : `${status}10000`));
  // Only the functions above set `facts`.
  return { status, body: { code, message: failure.message, ...(failure.details?.facts as Facts | undefined) } };
}
