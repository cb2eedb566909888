// What a file may leave unsaid. Each field has the name that the server's messages call it by.
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import type { Schemas } from "../../generated/journal/client.ts";
import { journal, unwrap } from "../api.ts";
import { Input, Select, type Values, valuesOf } from "../parts/Form.tsx";
import { oneOf } from "../parts/filters.ts";

const DATE_ORDERS = ["mdy", "dmy", "ymd"] as const;
const ASSET_TYPES = ["stocks", "futures", "options", "forex", "crypto"] as const;
const FEE_SIGNS = ["positive", "negative"] as const;
const AUTOMATIC = ["", "From the file"] as const;

export function optionsOf(values: Values): Omit<Schemas["NewImport"], "file" | "account_id"> {
  return {
    ...values,
    date_order: oneOf(DATE_ORDERS, values.date_order),
    decimal_mark: oneOf([".", ","], values.decimal_mark),
    asset_type: oneOf(ASSET_TYPES, values.asset_type),
    fee_sign: oneOf(FEE_SIGNS, values.fee_sign),
  };
}

export function ImportOptions({
  isNeeded,
  onChange,
}: {
  isNeeded: boolean;
  onChange(values: Values): void;
}): ReactNode {
  const zones = useId();
  const [wasNeeded, setNeeded] = useState(false);
  if (isNeeded && !wasNeeded) setNeeded(true);
  const brokers = useQuery({
    queryKey: ["brokers"],
    queryFn: async () => (await unwrap(journal.GET("/api/v1/brokers"))).data.brokers,
    staleTime: Infinity,
  });
  const formats = (brokers.data ?? [])
    .filter(({ supports_csv }) => supports_csv)
    .map(({ broker_key, name }) => [broker_key, name] as const);
  return (
    <form
      className="stack"
      aria-label="How to read the file"
      onChange={({ target, currentTarget }) => target instanceof HTMLSelectElement && onChange(valuesOf(currentTarget))}
      onBlur={({ currentTarget }) => onChange(valuesOf(currentTarget))}
      onSubmit={(event) => {
        event.preventDefault();
        onChange(valuesOf(event.currentTarget));
      }}
    >
      <div className="row">
        <Input label="Time zone of the file" name="timezone" list={zones} placeholder="The broker's, or yours" />
        <datalist id={zones}>
          {Intl.supportedValuesOf("timeZone").map((zone) => (
            <option value={zone} key={zone} />
          ))}
        </datalist>
        <Select
          label="Broker"
          name="format"
          options={[AUTOMATIC, ...formats.filter(([key]) => key !== "generic"), ["generic", "Another"]]}
        />
      </div>
      <details open={wasNeeded || undefined}>
        <summary>More options</summary>
        <div className="row">
          <Select
            label="date_order"
            name="date_order"
            options={[AUTOMATIC, ["mdy", "Month first"], ["dmy", "Day first"], ["ymd", "Year first"]]}
          />
          <Select
            label="decimal_mark"
            name="decimal_mark"
            options={[AUTOMATIC, [".", "Point: 1.5"], [",", "Comma: 1,5"]]}
          />
          <Select label="asset_type" name="asset_type" options={[AUTOMATIC, ...ASSET_TYPES]} />
          <Select label="fee_sign" name="fee_sign" options={[AUTOMATIC, ...FEE_SIGNS]} />
          <Input label="date" name="date" type="date" />
          <Input label="broker_account" name="broker_account" placeholder="All in the file" />
          <Input label="columns" name="columns" placeholder='{"symbol": "Ticker"}' />
          <Input label="point_values" name="point_values" placeholder='{"FTI": 200}' />
          <Input label="exchange_rates" name="exchange_rates" placeholder='{"SEK": 0.095}' />
        </div>
      </details>
      <button type="submit" hidden>
        Read again
      </button>
    </form>
  );
}
