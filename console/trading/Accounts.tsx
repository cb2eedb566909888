import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import type { Schemas } from "../../generated/platform/client.ts";
import { platform, unwrap, useLive, useOverview } from "../api.ts";
import { figure, money, price, words } from "../format.ts";
import { Figures, Profit } from "../parts/Figures.tsx";
import { useFilters } from "../parts/filters.ts";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";
import { type AccountPath, accountPath } from "./account.ts";
import { Fills, Orders, useOrders } from "./Orders.tsx";
import { Prices } from "./Prices.tsx";
import type { Listed } from "./symbols.ts";

const FIRST_CHARTED: Listed = { market: "Crypto", symbol: "BTC/USDT" };

function chartedOf({ market, market_symbol }: Schemas["Order"] | Schemas["Position"]): Listed[] {
  return market_symbol === null ? [] : [{ market, symbol: market_symbol }];
}

function Account({ path }: { path: AccountPath }): ReactNode {
  const account = useLive(["account", path], () =>
    unwrap(platform.GET("/v1/users/{userId}/accounts/{api}", { params: { path } })),
  );
  const latest = useOrders(path, {});
  const [chosen, choose] = useState<Listed>();
  const traded = [...(latest.data?.orders ?? []), ...(account.data?.positions ?? [])].flatMap(chartedOf);
  return (
    <Loaded query={account}>
      {({ cash, held, equity, other_balances, positions }) => (
        <>
          <Figures
            items={{
              "Equity, USD": money(equity),
              "Cash, USD": money(cash),
              "Reserved by orders, USD": money(held),
              ...Object.fromEntries(
                other_balances.map(({ currency, amount }) => [`Also in ${currency}`, money(amount, currency)]),
              ),
            }}
          />
          {!latest.isPending && (
            <Prices path={path} charted={chosen ?? traded[0] ?? FIRST_CHARTED} traded={traded} onChoose={choose} />
          )}
          <Card title="Positions">
            <Table
              label="Positions"
              rows={positions}
              empty={
                <Empty title="No open positions">
                  A bot opens one with <Link to="/keys">a key for /{path.api}</Link>.
                </Empty>
              }
              columns={[
                ["Symbol", (position) => position.symbol],
                [
                  "Open profit",
                  (position) => <Profit value={position.unrealized_pnl} currency={position.currency} />,
                  "figure",
                ],
                ["Quantity", (position) => figure(position.quantity), "figure"],
                ["Average price", (position) => price(position.average_price), "figure"],
                ["Latest price", (position) => price(position.price), "figure"],
              ]}
            />
          </Card>
          <Orders path={path} />
          <Fills path={path} />
        </>
      )}
    </Loaded>
  );
}

function Tabs({ apis }: { apis: string[] }): ReactNode {
  // It opens on the account that traded last, and stays there when another trades.
  const [first] = useState(apis[0]);
  const [{ api = first }] = useFilters();
  return (
    <>
      <nav className="tabs" aria-label="Accounts">
        {apis.toSorted().map((each) => (
          <Link to={`?api=${each}`} aria-current={each === api ? "page" : undefined} key={each}>
            {words(each)}
          </Link>
        ))}
      </nav>
      <Account path={accountPath("me", api)} key={api} />
    </>
  );
}

export function Accounts(): ReactNode {
  return (
    <Page title="Accounts">
      <Loaded query={useOverview()}>{({ accounts }) => <Tabs apis={accounts} />}</Loaded>
    </Page>
  );
}
