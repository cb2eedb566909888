import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { createSearchParams, Link } from "react-router";
import type { Schemas } from "../../generated/journal/client.ts";
import { journal, unwrap } from "../api.ts";
import { brief, count, money } from "../format.ts";
import { Profit, toneOf } from "../parts/Figures.tsx";
import { Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import type { TradeQuery } from "./Filters.tsx";

type Day = Schemas["StatsGroup"];

/** A longer amount does not fit its cell. */
const MAX_WHOLE_CHARACTERS = 9;
const WEEKDAYS: readonly string[] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

function nameOf(month: string): string {
  return new Date(month).toLocaleDateString("en", { month: "long", year: "numeric", timeZone: "UTC" });
}

/** A month's dates, in weeks from Monday. A day of another month is null. */
function weeksOf(month: string): (string | null)[][] {
  const first = new Date(month);
  const length = new Date(Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + 1, 0)).getUTCDate();
  const before = (first.getUTCDay() + 6) % 7;
  return Array.from({ length: Math.ceil((before + length) / 7) }, (_, week) =>
    WEEKDAYS.map((_name, weekday) => {
      const date = week * 7 + weekday - before + 1;
      return date >= 1 && date <= length ? `${month}-${String(date).padStart(2, "0")}` : null;
    }),
  );
}

function Cell({ date, day, query }: { date: string; day: Day | undefined; query: TradeQuery }): ReactNode {
  const number = <span className="date">{Number(date.slice(8))}</span>;
  if (!day) return <div className="day">{number}</div>;
  const { account_id, symbol, direction, outcome, currency } = query;
  const kept = Object.entries({ account_id, symbol, direction, outcome, currency, closed_on: date });
  const search = createSearchParams(kept.filter((entry): entry is [string, string] => entry[1] !== undefined));
  const [profit, trades] = [money(day.total_net_pnl, day.currency, true), count(day.trade_rows, "trade")];
  return (
    <Link
      className={`day ${toneOf(day.total_net_pnl) ?? ""} ${profit.length > MAX_WHOLE_CHARACTERS ? "long" : ""}`}
      title={profit}
      to={`/trades?${search}`}
      aria-label={`${date}: ${profit} ${day.currency}, ${trades}`}
    >
      {number}
      <strong className="whole">{profit}</strong>
      <strong className="brief">{brief(day.total_net_pnl)}</strong>
      <small>{day.trade_rows > 0 ? trades : "part exit"}</small>
    </Link>
  );
}

/** `days` are those that have a result. It opens on the last of their months, and steps over months that have none. */
export function Calendar({ query, days }: { query: TradeQuery; days: Schemas["EquityPoint"][] }): ReactNode {
  const months = [...new Set(days.map(({ day }) => day.slice(0, 7)))];
  const [chosen, choose] = useState<string>();
  const index = chosen && months.includes(chosen) ? months.indexOf(chosen) : months.length - 1;
  const month = months[index];
  const own = days.filter(({ day }) => day.startsWith(month));
  const inMonth = { ...query, range: undefined, from: own[0].day, to: own.at(-1)?.day };
  const results = useQuery({
    queryKey: ["by day", inMonth],
    queryFn: async () => (await unwrap(journal.GET("/api/v1/stats/by-day", { params: { query: inMonth } }))).data.days,
  });
  const picker = (
    <div className="row months">
      <button type="button" aria-label="Earlier month" disabled={index === 0} onClick={() => choose(months[index - 1])}>
        ‹
      </button>
      <select aria-label="Month" value={month} onChange={({ target }) => choose(target.value)}>
        {months.map((each) => (
          <option value={each} key={each}>
            {nameOf(each)}
          </option>
        ))}
      </select>
      <button
        type="button"
        aria-label="Later month"
        disabled={index === months.length - 1}
        onClick={() => choose(months[index + 1])}
      >
        ›
      </button>
    </div>
  );
  return (
    <Card title="Calendar" aside={picker}>
      <Loaded query={results}>
        {(rows) => (
          <table className="calendar" aria-label={nameOf(month)}>
            <thead>
              <tr>
                {WEEKDAYS.map((name) => (
                  <th scope="col" key={name}>
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {weeksOf(month).map((week) => (
                <tr key={week.join()}>
                  {week.map((date, weekday) => (
                    <td key={WEEKDAYS[weekday]}>
                      {date && <Cell date={date} day={rows.find(({ day }) => day === date)} query={query} />}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Loaded>
      <p className="muted">
        {count(own.length, "trading day")}:{" "}
        <Profit value={own.reduce((total, { net_pnl }) => total + net_pnl, 0)} currency={own[0].currency} />
      </p>
    </Card>
  );
}
