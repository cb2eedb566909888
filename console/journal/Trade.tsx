import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { Link, useParams } from "react-router";
import type { Schemas } from "../../generated/journal/client.ts";
import { journal, unwrap, useZone } from "../api.ts";
import { figure, moment, money, price, ratio, words } from "../format.ts";
import { Figures, Profit } from "../parts/Figures.tsx";
import { Action, type Values } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";

const NOTES = [
  ["general_notes", "Notes"],
  ["thought_process", "Thought process"],
  ["mistakes_made", "Mistakes"],
  ["learning_notes", "Lessons"],
] as const;

function Notes({ trade }: { trade: Schemas["Trade"] }): ReactNode {
  const id = useId();
  const save = async (values: Values): Promise<string> => {
    // A form ends its lines with CRLF. Only what was edited is sent, so that a bot's notes stay as they are.
    const typed = NOTES.map(([name]) => [name, values[name]?.replaceAll("\r\n", "\n") ?? null] as const);
    const body = Object.fromEntries(typed.filter(([name, text]) => text !== trade[name]));
    if (Object.keys(body).length === 0) return "Nothing has changed.";
    await unwrap(
      journal.PATCH("/api/v1/trades/{trade_number}", { params: { path: { trade_number: trade.trade_number } }, body }),
    );
    return "Saved.";
  };
  return (
    <Action run={save} className="stack">
      {NOTES.map(([name, label]) => (
        <div className="field" key={name}>
          <label htmlFor={id + name}>{label}</label>
          <textarea
            id={id + name}
            name={name}
            rows={name === "general_notes" ? 4 : 2}
            defaultValue={trade[name] ?? ""}
          />
        </div>
      ))}
      <div className="row">
        <button type="submit" className="primary">
          Save notes
        </button>
      </div>
    </Action>
  );
}

export function Trade(): ReactNode {
  const trade_number = Number(useParams().number);
  const found = useQuery({
    queryKey: ["trade", trade_number],
    queryFn: async () =>
      (await unwrap(journal.GET("/api/v1/trades/{trade_number}", { params: { path: { trade_number } } }))).data.trade,
  });
  const zone = useZone();
  return (
    <Page title={`Trade #${trade_number}`} aside={<Link to="/trades">All trades</Link>}>
      <Loaded query={found}>
        {(trade) => (
          <>
            <Figures
              items={{
                [words(trade.direction)]: `${figure(trade.quantity)} ${trade.symbol}`,
                "Net profit": <Profit value={trade.net_pnl} currency={trade.account.currency} />,
                "Before fees": <Profit value={trade.gross_pnl} currency={trade.account.currency} />,
                Fees: money(trade.fees, trade.account.currency),
              }}
            />
            <div className="columns">
              <Card title="Fills">
                <Table
                  label="Fills"
                  rows={trade.executions}
                  empty={<Empty title="This trade was entered with no fills" />}
                  columns={[
                    ["Kind", (fill) => words(fill.type)],
                    ["Quantity", (fill) => figure(fill.quantity), "figure"],
                    ["Price", (fill) => price(fill.price), "figure"],
                    [`Time, ${zone}`, (fill) => moment(fill.execution_time, zone, "medium")],
                  ]}
                />
                <Figures
                  kind="facts"
                  items={{
                    Account: trade.account.name,
                    Asset: words(trade.asset_type),
                    "Point value": figure(trade.multiplier),
                    Stop: price(trade.sl_price),
                    Target: price(trade.tp_price),
                    "Result in R": ratio(trade.rr_realized),
                    Strategy: trade.strategy ?? "–",
                    Grade: trade.grade ?? "–",
                    Tags: trade.tags.map(({ name }) => name).join(", ") || "–",
                  }}
                />
              </Card>
              <Card title="Notes">
                <Notes trade={trade} key={trade_number} />
              </Card>
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
