import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Schemas } from "../../generated/journal/client.ts";
import { journal, unwrap } from "../api.ts";
import { Input, Select, type Values } from "../parts/Form.tsx";
import { oneOf, useFilters } from "../parts/filters.ts";
import { Empty } from "../parts/Loaded.tsx";

const DIRECTIONS = ["long", "short"] as const;
const OUTCOMES = ["win", "loss", "breakeven"] as const;

export interface TradeQuery {
  account_id?: string;
  currency?: string;
  symbol?: string;
  direction?: (typeof DIRECTIONS)[number];
  outcome?: (typeof OUTCOMES)[number];
  from?: string;
  to?: string;
}

export function tradeQuery({ account_id, currency, symbol, direction, outcome, from, to }: Values): TradeQuery {
  return {
    account_id,
    currency,
    symbol,
    direction: oneOf(DIRECTIONS, direction),
    outcome: oneOf(OUTCOMES, outcome),
    from,
    to,
  };
}

export function useAccounts(): UseQueryResult<Schemas["Account"][]> {
  const params = { query: { limit: 500 } };
  return useQuery({
    queryKey: ["journal accounts"],
    queryFn: async () => (await unwrap(journal.GET("/api/v1/accounts", { params }))).data.accounts,
  });
}

/** `dated` says which of a trade's dates the range applies to. */
export function Filters({ dated }: { dated: "Opened" | "Closed" }): ReactNode {
  const [filters, change] = useFilters();
  const accounts = (useAccounts().data ?? []).map(({ account_id, name }) => [account_id, name] as const);
  const chosen = (name: string): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: filters[name] ?? "",
    onChange: ({ target }) => change({ [name]: target.value }),
  });
  // What is typed applies once it is whole.
  const typed = (
    name: string,
  ): { name: string; defaultValue?: string; onBlur(event: { target: { value: string } }): void } => ({
    name,
    defaultValue: filters[name],
    onBlur: ({ target }) => change({ [name]: target.value.trim() }),
  });
  const dates = (name: string): ReturnType<typeof typed> & Pick<ReturnType<typeof chosen>, "onChange"> => ({
    ...typed(name),
    onChange: ({ target }) => /^$|^[12]/.test(target.value) && change({ [name]: target.value }),
  });
  return (
    <form
      className="row filters"
      aria-label="Filters"
      onSubmit={(event) => {
        event.preventDefault();
        change({ symbol: String(new FormData(event.currentTarget).get("symbol")).trim() });
      }}
    >
      <Select label="Account" options={[["", "All accounts"], ...accounts]} {...chosen("account_id")} />
      <Input label="Symbol" type="search" placeholder="Any" size={10} {...typed("symbol")} />
      <Select label="Side" options={[["", "Any"], ...DIRECTIONS]} {...chosen("direction")} />
      <Select label="Outcome" options={[["", "Any"], ...OUTCOMES]} {...chosen("outcome")} />
      <Input label={`${dated} from`} type="date" {...dates("from")} />
      <Input label="To" type="date" {...dates("to")} />
      <button type="submit" hidden>
        Filter
      </button>
    </form>
  );
}

export function NoTrades(): ReactNode {
  const [filters] = useFilters();
  if (Object.keys(filters).length > 0) return <Empty title="No trades match these filters" />;
  return (
    <Empty title="No trades yet">
      <Link to="/import">Import a broker's file</Link>, or <Link to="/accounts">let a bot trade</Link>. Its closed
      positions appear here.
    </Empty>
  );
}
