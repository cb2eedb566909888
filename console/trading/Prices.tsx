import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { platform, unwrap, useOverview } from "../api.ts";
import { moment, price } from "../format.ts";
import { oneOf } from "../parts/filters.ts";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import type { AccountPath } from "./account.ts";
import { CandleChart, MINUTES } from "./CandleChart.tsx";
import { useFills, useOrders } from "./Orders.tsx";
import { keyOf, type Listed, symbolOptions, useSymbols } from "./symbols.ts";

interface PricesProps {
  path: AccountPath;
  charted: Listed;
  /** These come first among the choices. */
  traded: Listed[];
  onChoose(charted: Listed): void;
}

const TIMEFRAMES = ["1m", "5m", "15m", "1h", "4h", "1d", "1w"] as const;
const MAX_DRAWN = 200;

function Candles({
  path,
  charted,
  timeframe,
}: Pick<PricesProps, "path" | "charted"> & { timeframe: Schemas["Timeframe"] }): ReactNode {
  const { market, symbol } = charted;
  const minute = useOverview().data?.now.slice(0, 16);
  const candles = useQuery({
    queryKey: ["candles", market, symbol, timeframe, minute],
    queryFn: () => unwrap(platform.GET("/v1/candles", { params: { query: { market, symbol, timeframe } } })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const fills = useFills(path, { symbol, limit: MAX_DRAWN }).data?.fills;
  const orders = useOrders(path, { symbol, unfinished: true, limit: MAX_DRAWN }).data?.orders;
  return (
    <Loaded query={candles} isSteady>
      {({ candles: bars, source }) => {
        const last = bars.at(-1);
        if (!last) return <Empty title={`${symbol} has no ${timeframe} bar yet`} />;
        return (
          <>
            <CandleChart
              candles={bars}
              timeframe={timeframe}
              fills={fills}
              orders={orders}
              label={`${symbol} candles, with this account's fills and resting orders`}
            />
            <p className="muted">
              The bar of {moment(last.time)} UTC closed at {price(last.close)}. Source: {source}. A fill is drawn once
              its bar has closed.
            </p>
          </>
        );
      }}
    </Loaded>
  );
}

export function Prices({ path, charted, traded, onChoose }: PricesProps): ReactNode {
  const symbols = useSymbols(platform);
  const [wanted, want] = useState<Schemas["Timeframe"]>();
  const listings = [charted, ...traded, ...(symbols.data ?? [])];
  const imported = symbols.data?.find((listing) => keyOf(listing) === keyOf(charted))?.imported ?? [];
  const finest = imported.length > 0 ? Math.min(...imported.map(({ timeframe }) => MINUTES[timeframe])) : 1;
  const timeframes = TIMEFRAMES.filter((timeframe) => MINUTES[timeframe] >= finest);
  const timeframe = oneOf(timeframes, wanted) ?? timeframes[0];
  const choices = (
    <div className="row">
      <select
        aria-label="Symbol"
        value={keyOf(charted)}
        onChange={({ target }) => onChoose(listings.find((listing) => keyOf(listing) === target.value) ?? charted)}
      >
        {symbolOptions(listings).map(([key, symbol]) => (
          <option value={key} key={key}>
            {symbol}
          </option>
        ))}
      </select>
      <select aria-label="Timeframe" value={timeframe} onChange={({ target }) => want(oneOf(timeframes, target.value))}>
        {timeframes.map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>
    </div>
  );
  return (
    <Card title="Prices" aside={choices}>
      <Loaded query={symbols}>
        {() => <Candles path={path} charted={charted} timeframe={timeframe} key={`${keyOf(charted)} ${timeframe}`} />}
      </Loaded>
    </Card>
  );
}
