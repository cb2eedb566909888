import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { admin, unwrap } from "../api.ts";
import { count, figure, moment, words } from "../format.ts";
import { Action, Input, RowAction, Select, type Values } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import { Table, usePages } from "../parts/Table.tsx";
import { keyOf, symbolOptions, useSymbols } from "../trading/symbols.ts";
import { inUtc } from "./Clock.tsx";

function describe({ kind, percent, factor, minutes }: Schemas["MarketEvent"]): string {
  const size = [percent !== null && `of ${figure(percent)}%`, factor !== null && `×${figure(factor)}`];
  return [words(kind), ...size, minutes !== null && `${kind === "move" ? "over" : "for"} ${count(minutes, "minute")}`]
    .filter(Boolean)
    .join(" ");
}

function Stage({
  scenarios,
  listings,
}: {
  scenarios: Schemas["Scenario"][];
  listings: Schemas["Listing"][];
}): ReactNode {
  const [scenario, choose] = useState(scenarios[0]);
  const stage = async (values: Values): Promise<string> => {
    const { market, symbol } = listings.find((listing) => keyOf(listing) === values.symbol) ?? listings[0];
    const { events } = await unwrap(
      admin.POST("/v1/scenarios", { body: { scenario: scenario.name, market, symbol, at: inUtc(values.at) } }),
    );
    return `Staged on ${symbol}, from ${moment(events[0].at)} UTC.`;
  };
  return (
    <>
      <Action run={stage}>
        <Select
          label="Scenario"
          options={scenarios.map(({ name }) => name)}
          onChange={({ target }) => choose(scenarios[target.selectedIndex])}
        />
        <Select label="Symbol" name="symbol" options={symbolOptions(listings)} />
        <Input label="From, UTC; empty for now" name="at" type="datetime-local" max="9999-12-31T23:59" />
        <button type="submit" className="primary">
          Stage
        </button>
      </Action>
      <p className="muted">{scenario.description}</p>
    </>
  );
}

export function Scenarios({ now }: { now: string }): ReactNode {
  const scenarios = useQuery({ queryKey: ["scenarios"], queryFn: () => unwrap(admin.GET("/v1/scenarios")) });
  const symbols = useSymbols(admin);
  const pages = usePages();
  const query = { limit: 20, cursor: pages.cursor };
  const staged = useQuery({
    queryKey: ["market events", query],
    queryFn: () => unwrap(admin.GET("/v1/market-events", { params: { query } })),
  });
  const remove = ({ id }: Schemas["MarketEvent"]): Promise<unknown> =>
    unwrap(admin.DELETE("/v1/market-events/{eventId}", { params: { path: { eventId: id } } }));
  return (
    <Card title="Scenarios">
      <Loaded query={scenarios}>
        {(all) => (
          <Loaded query={symbols}>{(listings) => <Stage scenarios={all.scenarios} listings={listings} />}</Loaded>
        )}
      </Loaded>
      <Loaded query={staged}>
        {({ events, next_cursor }) => (
          <>
            <Table
              label="Market events"
              rows={events}
              keyOf={({ id }) => id}
              empty={<Empty title="Nothing is staged" />}
              columns={[
                ["Symbol", (event) => event.symbol],
                ["Event", describe],
                ["From, UTC", (event) => moment(event.at)],
                ["Scenario", (event) => words(event.scenario ?? "–")],
                [
                  "",
                  (event) =>
                    Date.parse(event.at) > Date.parse(now) && (
                      <RowAction label="Remove" of={describe(event)} run={() => remove(event)} />
                    ),
                ],
              ]}
            />
            {pages.buttons(next_cursor)}
          </>
        )}
      </Loaded>
    </Card>
  );
}
