import type { Handlers } from "../../../../generated/journal/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { envelope } from "../envelope.ts";
import { checkDistinct, checkKnown } from "../ownership.ts";
import { liveTrade, saveTrades, sourceIdOf } from "../trades/queries.ts";
import { confirmationsOnTrade, ownConfirmationIds, setConfirmations } from "./queries.ts";

const MAX_NOTE_BYTES = 65_535;

export const replaceTradeConfirmations: Handlers["replaceTradeConfirmations"] = async ({ params, body }, context) => {
  const trade = await liveTrade(context, params.trade_number);
  const ids = body.confirmations.map(({ confirmation_id }) => confirmation_id);
  checkDistinct("confirmations", ids);
  checkKnown("unknown_confirmation_ids", ids, await ownConfirmationIds(context, ids), "your confirmations");
  const tooLong = body.confirmations.findIndex(({ notes }) => Buffer.byteLength(notes ?? "") > MAX_NOTE_BYTES);
  if (tooLong >= 0) throw invalidField(`confirmations.${tooLong}.notes`, `must be at most ${MAX_NOTE_BYTES} bytes`);

  const sourceId = sourceIdOf(trade);
  await setConfirmations(context.db, sourceId, body.confirmations);
  await saveTrades(context, [trade.id, sourceId]);
  const confirmations = await confirmationsOnTrade(context.db, sourceId);
  return { status: 200, body: envelope(context, { trade_number: trade.trade_number, confirmations }) };
};
