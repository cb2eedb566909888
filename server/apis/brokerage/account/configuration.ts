import type { Schemas } from "../../../../generated/brokerage/handlers.ts";
import type { Json } from "../../../runtime/database/schema.ts";
import { setTerms } from "../../../trading/exchange/accounts.ts";
import type { Book } from "../../../trading/exchange/book.ts";

type Configuration = Schemas["Configuration"];
type Settings = Omit<Configuration, "no_shorting" | "max_margin_multiplier">;

declare module "../../../runtime/database/schema.ts" {
  interface Database {
    brokerage_settings: { user_id: string; settings: Json<Settings> };
  }
}

const DEFAULTS: Settings = {
  suspend_trade: false,
  fractional_trading: true,
  trade_confirm_email: "all",
  dtbp_check: "entry",
  pdt_check: "entry",
  ptp_no_exception_entry: false,
  disable_overnight_trading: false,
  max_options_trading_level: 0,
};

export async function configurationOf({ context, account, terms }: Book): Promise<Configuration> {
  const row = await context.db
    .selectFrom("brokerage_settings")
    .select("settings")
    .where("user_id", "=", account.user_id)
    .executeTakeFirst();
  const max_margin_multiplier = terms.leverage >= 4 ? "4" : terms.leverage >= 2 ? "2" : "1";
  return { ...DEFAULTS, ...row?.settings, no_shorting: !terms.sellsShort, max_margin_multiplier };
}

export async function configure(book: Book, changes: Partial<Configuration>): Promise<Configuration> {
  const configuration = { ...(await configurationOf(book)), ...changes };
  const { no_shorting, max_margin_multiplier, ...rest } = configuration;
  await setTerms(book, { sellsShort: !no_shorting, leverage: Number(max_margin_multiplier) });
  const settings = JSON.stringify(rest);
  await book.context.db
    .insertInto("brokerage_settings")
    .values({ user_id: book.account.user_id, settings })
    .onConflict((conflict) => conflict.column("user_id").doUpdateSet({ settings }))
    .execute();
  return configuration;
}
