import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { platform, unwrap, useLive } from "../api.ts";
import { figure, moment, money, price, words } from "../format.ts";
import { Badge } from "../parts/Figures.tsx";
import { RowAction } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import { Table, usePages } from "../parts/Table.tsx";
import type { AccountPath } from "./account.ts";

type Order = Schemas["Order"];

interface ListQuery {
  symbol?: string;
  cursor?: string;
  limit?: number;
}

const PAGE = 20;

export function useOrders(
  path: AccountPath,
  filter: ListQuery & { unfinished?: boolean },
): UseQueryResult<{ orders: Order[]; next_cursor: string | null }> {
  const query = { limit: PAGE, ...filter };
  return useLive(["orders", path, query], () =>
    unwrap(platform.GET("/v1/users/{userId}/accounts/{api}/orders", { params: { path, query } })),
  );
}

export function useFills(
  path: AccountPath,
  filter: ListQuery,
): UseQueryResult<{ fills: Schemas["Fill"][]; next_cursor: string | null }> {
  const query = { limit: PAGE, ...filter };
  return useLive(["fills", path, query], () =>
    unwrap(platform.GET("/v1/users/{userId}/accounts/{api}/fills", { params: { path, query } })),
  );
}

function sizeOf({ quantity, notional }: Order): string {
  return quantity === null && notional !== null ? `${money(notional)} USD` : figure(quantity);
}

function levelsOf({ type, stop_price, limit_price }: Order): string {
  const levels = [stop_price, limit_price].filter((level) => level !== null).map(price);
  return [words(type), levels.join(" / ")].join(" ");
}

export function Orders({ path }: { path: AccountPath }): ReactNode {
  const [unfinished, setUnfinished] = useState(false);
  const pages = usePages(unfinished);
  const orders = useOrders(path, { cursor: pages.cursor, unfinished: unfinished || undefined });
  const cancel = (order: Order): ReactNode =>
    ["draft", "paused", "open"].includes(order.status) && (
      <RowAction
        label="Cancel"
        of={`the ${order.side} of ${order.symbol}`}
        run={() =>
          unwrap(
            platform.DELETE("/v1/users/{userId}/accounts/{api}/orders/{orderId}", {
              params: { path: { ...path, orderId: order.id } },
            }),
          )
        }
      />
    );
  const toggle = (
    <label className="check">
      <input type="checkbox" checked={unfinished} onChange={({ target }) => setUnfinished(target.checked)} /> Open only
    </label>
  );
  return (
    <Card title="Orders" aside={toggle}>
      <Loaded query={orders}>
        {(page) => (
          <>
            <Table
              label="Orders"
              rows={page.orders}
              keyOf={(order) => order.id}
              empty={<Empty title={unfinished ? "No open orders" : "No orders yet"} />}
              columns={[
                ["Order", (order) => `${words(order.side)} ${order.symbol}`],
                [
                  "Status",
                  (order) => <Badge status={order.status === "draft" && order.parent_id ? "waiting" : order.status} />,
                ],
                ["Type", levelsOf],
                ["Size", sizeOf, "figure"],
                [
                  "Filled",
                  (order) =>
                    order.filled_quantity > 0
                      ? `${figure(order.filled_quantity)} at ${price(order.average_price)}`
                      : "–",
                  "figure",
                ],
                ["Placed, UTC", (order) => moment(order.created_at)],
                ["Note", (order) => order.note, "prose"],
                ["", cancel],
              ]}
            />
            {pages.buttons(page.next_cursor)}
          </>
        )}
      </Loaded>
    </Card>
  );
}

export function Fills({ path }: { path: AccountPath }): ReactNode {
  const pages = usePages();
  return (
    <Card title="Fills">
      <Loaded query={useFills(path, { cursor: pages.cursor })}>
        {(page) => (
          <>
            <Table
              label="Fills"
              rows={page.fills}
              keyOf={(fill) => fill.id}
              empty={<Empty title="No fills yet" />}
              columns={[
                ["Fill", (fill) => `${words(fill.side)} ${fill.symbol}`],
                ["Quantity", (fill) => figure(fill.quantity), "figure"],
                ["Price", (fill) => price(fill.price), "figure"],
                ["Fee", (fill) => `${money(fill.fee, fill.currency)} ${fill.currency}`, "figure"],
                ["Time, UTC", (fill) => moment(fill.at)],
              ]}
            />
            {pages.buttons(page.next_cursor)}
          </>
        )}
      </Loaded>
    </Card>
  );
}
