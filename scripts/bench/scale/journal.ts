import { sql } from "kysely";
import type { Db } from "../../../server/runtime/database/schema.ts";
import { adminToken } from "../../support/process.ts";
import { copyRow, inTurn, NOW, PAST, type Prepare, reads, type Send, sender } from "./subject.ts";

type Ids = Record<string, number>;
type Reply = { data: Ids & Record<string, Ids> };

/** Creates a resource, and returns the object under `data` that holds its id. */
async function add(send: Send, path: string, body: object): Promise<Ids> {
  return Object.values((await send<Reply>(path, body)).data)[0];
}

async function firstTrade(send: Send): Promise<object> {
  const { data } = await send<{ data: { accounts: Ids[] } }>("/accounts");
  const trade = { account_id: data.accounts[0].account_id, trade_date: NOW, symbol: "MES", direction: "long" };
  await send("/trades", { ...trade, net_pnl: 5 });
  return { ...trade, net_pnl: 5 };
}

/** Copies the user's first trade. Its counter is moved on, as if the copies had been logged. */
async function growTrades(db: Db, userId: string, count: number, changes: Record<string, string>): Promise<void> {
  const first = `user_id = '${userId}' and trade_number = 1`;
  await copyRow(db, "journal_trades", count, { ...changes, trade_number: `${1001 + count} - n` }, first);
  await sql`update journal_trade_counters set last_trade_number = ${1000 + count} where user_id = ${userId}`.execute(
    db,
  );
}

export const journal: Prepare = async ({ url, createUser }, db) => {
  const [user, capped] = [await createUser(), await createUser("pro")];
  const [api, headers] = [`${url}/journal/api/v1`, { "X-API-Key": user.keys.journal }];
  const send = sender(api, headers);
  const sendCapped = sender(api, { "X-API-Key": capped.keys.journal });
  const platform = sender(`${url}/platform/v1`, { Authorization: `Bearer ${adminToken}` });
  /** For forms, and for replies that are not JSON. */
  const raw = async (method: string, path: string, body?: FormData): Promise<string> => {
    const response = await fetch(api + path, { method, headers, body });
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${await response.text()}`);
    return response.text();
  };
  const upload = (path: string, file: File, fields: Ids = {}): Promise<string> => {
    const form = new FormData();
    for (const [name, value] of Object.entries({ file, ...fields })) form.set(name, value === file ? file : `${value}`);
    return raw("POST", path, form);
  };

  const [trade, cappedTrade] = [await firstTrade(send), await firstTrade(sendCapped)];
  const { account_id } = trade as Ids;
  const unused = await add(send, "/accounts", { name: "Unused", currency: "EUR" });
  const follower = await add(send, "/accounts", { name: "Follower" });
  const group = await add(send, "/copy-groups", { name: "Group" });
  const members = [{ account_id }, { account_id: follower.account_id }];
  await send(`/copy-groups/${group.copy_group_id}/members`, { members }, "PUT");
  const setups = [{ name: "Fade" }, { name: "Unused" }];
  const { strategy_id } = await add(send, "/strategies", { name: "Range", setups });
  await send("/strategies", { name: "Unused" });
  const { category_id } = await add(send, "/tag-categories", { name: "Habits" });
  const { tag_id } = await add(send, "/tags", { category_id, name: "Late" });
  await send("/tags", { category_id, name: "Unused" });
  const sections = [{ name: "Risk", items: [{ item_type: "checkbox", label: "Stop placed", is_required: false }] }];
  const protocol = { type: "pre_trade", name: "Before", sections };
  const responses = `/protocols/${(await add(send, "/protocols", protocol)).protocol_id}/responses`;
  const answer = { trade_number: 1, item_values: {} };
  const { response_id } = await add(send, responses, answer);
  const pdf = new File(["%PDF-1.7\n"], "plan.pdf", { type: "application/pdf" });
  const screenshot = `/trades/1/screenshots/${JSON.parse(await upload("/trades/1/screenshots", pdf)).data.screenshot_id}`;
  await send("/usage");

  let [imported, changes] = [0, 0];
  /** Each file goes on where the last one ended, at 144 fills a day. */
  const importFills = (count: number): Promise<string> => {
    const rows = Array.from({ length: count }, () => {
      const n = imported++;
      const time = new Date(Date.UTC(2020, 0) + n * 600_000).toISOString();
      return `${time},AAPL,${n % 2 ? "Sell" : "Buy"},10,${200 + (n % 7)},E${n}\n`;
    });
    const file = new File(["Time,Symbol,Side,Quantity,Price,Execution ID\n", rows.join("")], "fills.csv");
    return upload("/imports", file, { account_id: follower.account_id });
  };
  const addAndDelete = async (path: string, id: string, body: object): Promise<string> =>
    raw("DELETE", `${path}/${(await add(send, path, body))[id]}`);

  return {
    async grow(count): Promise<void> {
      const setup = `(select min(id) from journal_setups where strategy_id = ${strategy_id})`;
      await growTrades(db, user.id, count, {
        ...{ trade_date: PAST, realized_at: PAST, created_at: PAST },
        ...{ symbol: inTurn("MES", "MNQ", "MCL"), direction: inTurn("long", "short"), net_pnl: "n % 81 - 40" },
        strategy_id: `case when n % 4 = 0 then ${strategy_id} end`,
        setup_id: `case when n % 8 = 0 then ${setup} end`,
        archived_at: `case when n % 50 = 1 then timestamptz '${NOW}' end`,
      });
      // The Pro plan allows 10,000 a day, and the month is five whole days old.
      const thisMonth = `timestamptz '2025-01-01' + n % 120 * interval '1 hour'`;
      await growTrades(db, capped.id, count / 2, { created_at: thisMonth });
      const grown = sql`from journal_trades where user_id = ${user.id} and trade_number > 1000`;
      await sql`
        with tagged as (insert into journal_trade_tags select id, ${tag_id}, 0 ${grown} and id % 3 = 0),
          filled as (insert into journal_executions (trade_id, type, price, quantity, sort_order)
            select id, unnest(array['entry', 'exit']), 5000, 1, 0 ${grown})
        update journal_trades set is_copy_source = trade_number % 10 = 1,
          source_trade_id = case when trade_number % 10 = 2 then id + 1 end
        where id in (select id ${grown} and trade_number % 10 in (1, 2))`.execute(db);
      const nthTrade = `(select id from journal_trades where user_id = '${user.id}' and trade_number = 1000 + n)`;
      await copyRow(db, "journal_screenshots", count, { trade_id: nthTrade });
      await copyRow(db, "journal_protocol_responses", count, { trade_id: nthTrade, completed_at: PAST });
      const logged = `id = (select min(id) from request_log where api = 'journal' and user_id = '${user.id}')`;
      await copyRow(db, "request_log", count, { at: "at - n * interval '10 minutes'" }, logged);
      await importFills(count / 5);
    },
    requests: {
      ...reads(send, [
        ...["", "?symbol=MNQ&direction=short", "?outcome=win", "?from=2024-12-01&to=2024-12-02"].map(trades),
        ...["?strategy=Range", "?setup=Fade", "?tag=Late", "?is_copy=true", "?outcome=breakeven"].map(trades),
        // Filters that match nothing are the worst case: no full page ends the search early.
        ...["?symbol=NONE", "?account=Unused", "?grade=A", "?pnl_min=1000", "?currency=EUR"].map(trades),
        ...["?strategy=Unused", "?setup=Unused", "?tag=Unused"].map(trades),
        ...["/1", "/1/executions", "/1/screenshots"].map(trades),
        ...["", "?status=draft", "?trade_number=1", "?from=2024-12-01&to=2024-12-02", `/${response_id}`].map(
          (rest) => responses + rest,
        ),
        ...["summary", "equity-curve", "by-symbol", "by-tag", "by-day"].map((route) => `/stats/${route}`),
        "/exports?format=json&from=2024-12-01&to=2024-12-02",
        ...["/accounts", "/strategies", "/protocols", "/tags", "/tag-categories", "/copy-groups", "/me", "/usage"],
      ]),
      ...reads(platform, [`/users/${user.id}/requests`, `/users/${user.id}/requests?failed=true`]),
      "download a screenshot": () => raw("GET", screenshot),
      "create a trade": () => send("/trades", trade),
      "create a trade, on a plan with caps": () => sendCapped("/trades", cappedTrade),
      "edit a trade": () => send("/trades/1", { general_notes: "Late", trade_quality_grade: "B" }, "PATCH"),
      "set its fills": () => send("/trades/1/executions", { entries: [{ price: 5000, quantity: 1 }] }, "PUT"),
      "set its tags": () => send("/trades/1/tags", { tag_ids: [tag_id] }, "PUT"),
      "set its confirmations": () => send("/trades/1/confirmations", { confirmations: [] }, "PUT"),
      "archive and restore it": () => raw("DELETE", "/trades/1").then(() => raw("POST", "/trades/1/restore")),
      "create and copy a trade": async () =>
        send(`/trades/${(await add(send, "/trades", trade)).trade_number}/copies`, {}),
      "upload a screenshot": () => upload("/trades/1/screenshots", pdf),
      "edit a response": () => send(`${responses}/${response_id}`, { status: "completed" }, "PATCH"),
      "add and delete a response": () => addAndDelete(responses, "response_id", answer),
      "add and delete a protocol": () => addAndDelete("/protocols", "protocol_id", protocol),
      "add and delete a strategy": () => addAndDelete("/strategies", "strategy_id", { name: "New", setups }),
      "add and delete a tag": () => addAndDelete("/tags", "tag_id", { category_id, name: "New" }),
      "change an account's currency": () =>
        send(`/accounts/${unused.account_id}`, { currency: changes++ % 2 ? "EUR" : "GBP" }, "PATCH"),
      "import 10 fills": () => importFills(10),
    },
  };
};

function trades(rest: string): string {
  return `/trades${rest}`;
}
