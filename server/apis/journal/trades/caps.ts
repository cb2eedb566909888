import { DateTime } from "luxon";
import type { JournalContext } from "../envelope.ts";
import { capOf, limitReached } from "../plans.ts";
import { countLogged } from "./queries.ts";

/** Refuses `adding` more trades over the plan's caps. Days and months are the user's own. */
export async function checkTradeCaps(context: JournalContext, adding: number): Promise<void> {
  const [dayLimit, monthLimit] = [capOf(context, "tradesPerDay"), capOf(context, "tradesPerMonth")];
  if (dayLimit === Number.POSITIVE_INFINITY) return;
  const now = DateTime.fromJSDate(context.now, { zone: context.caller.user.timezone });
  const { day, month } = await countLogged(context, now.startOf("day").toJSDate(), now.startOf("month").toJSDate());
  if (day + adding <= dayLimit && month + adding <= monthLimit) return;
  throw limitReached(`Your plan allows ${dayLimit} new trades a day and ${monthLimit} a month.`, {
    usage: { day: { used: day, limit: dayLimit }, month: { used: month, limit: monthLimit } },
  });
}
