// The four shapes of a market data route: history or the latest, of many symbols or of one stock.
// Each makes a handler, given the field of the reply that holds the data.
import type { Context } from "../../../runtime/context.ts";
import type { AssetClass } from "../symbols.ts";
import type { OpenHistory } from "./histories.ts";
import { type Latest, latestOf, latestOfOne } from "./latest.ts";
import { type Page, type PageQuery, pageOf } from "./pages.ts";
import { type Named, select, selectStock } from "./selection.ts";

type Route<Input, Body> = (
  input: Input,
  context: Context,
) => Promise<{ status: 200; headers: Record<string, string>; body: Body }>;
type OneStock<Query> = { params: { symbol: string }; query: Query & { feed: string } };
type Token = Pick<Page<unknown>, "next_page_token">;

/** A computed key would widen to `string`. */
function under<Field extends string, Value>(field: Field, value: Value): Record<Field, Value> {
  return { [field]: value } as Record<Field, Value>;
}

export function historyOfMany<Field extends string, Item, Query>(
  assetClass: AssetClass,
  field: Field,
  history: (query: Query) => OpenHistory<Item>,
): Route<{ query: Query & Named & PageQuery }, Record<Field, Record<string, Item[]>> & Token> {
  return async ({ query }, context) => {
    const open = history(query);
    const selection = await select(context, assetClass, query);
    const { items, next_page_token } = await pageOf(selection, query, open);
    return { status: 200, headers: selection.headers, body: { ...under(field, items), next_page_token } };
  };
}

export function historyOfStock<Field extends string, Item, Query>(
  field: Field,
  history: (query: Query) => OpenHistory<Item>,
): Route<OneStock<Query & PageQuery>, Record<Field, Item[]> & Token & { symbol: string }> {
  return async ({ params, query }, context) => {
    const selection = await selectStock(context, params.symbol, query.feed);
    const { symbol, headers } = selection;
    const { items, next_page_token } = await pageOf(selection, query, history(query));
    return { status: 200, headers, body: { symbol, ...under(field, items[symbol] ?? []), next_page_token } };
  };
}

export function latestOfMany<Field extends string, Item>(
  assetClass: AssetClass,
  field: Field,
  read: Latest<Item>,
): Route<{ query: Named }, Record<Field, Record<string, Item>>> {
  return async ({ query }, context) => {
    const selection = await select(context, assetClass, query);
    return { status: 200, headers: selection.headers, body: under(field, await latestOf(selection, read)) };
  };
}

export function latestOfStock<Field extends string, Item>(
  field: Field,
  read: Latest<Item>,
): Route<OneStock<unknown>, Record<Field, Item> & { symbol: string }> {
  return async ({ params, query }, context) => {
    const selection = await selectStock(context, params.symbol, query.feed);
    const { symbol, headers } = selection;
    return { status: 200, headers, body: { symbol, ...under(field, await latestOfOne(selection, read)) } };
  };
}
