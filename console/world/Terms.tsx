import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { admin, unwrap } from "../api.ts";
import { money, words } from "../format.ts";
import { Action, Input, Select, type Values } from "../parts/Form.tsx";
import { Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import { accountPath } from "../trading/account.ts";

const ACCOUNT = "/v1/users/{userId}/accounts/{api}";

/** The cash is sent only if it was typed, since setting it again would undo the account's profit. */
function changesOf({ cash, fee_bps, slippage_bps, volume_share, hours }: Values): Schemas["TermChanges"] {
  return {
    cash: cash === undefined ? undefined : Number(cash),
    fee_bps: fee_bps === undefined ? null : Number(fee_bps),
    slippage_bps: Number(slippage_bps ?? 0),
    volume_share: volume_share === undefined ? null : Number(volume_share),
    hours: hours === "wait",
  };
}

function Fields({ account: { cash, terms } }: { account: Schemas["Account"] }): ReactNode {
  const amount = { type: "number", min: 0, step: "any" };
  return (
    <>
      <Input label="Set the cash to, USD" name="cash" {...amount} placeholder={`Now ${money(cash)}`} />
      <Input
        label="Fee, basis points"
        name="fee_bps"
        {...amount}
        defaultValue={terms.fee_bps ?? ""}
        placeholder="The vendor's"
      />
      <Input label="Slippage, basis points" name="slippage_bps" {...amount} defaultValue={terms.slippage_bps} />
      <Input
        label="Share of a bar's volume, 0 to 1"
        name="volume_share"
        {...amount}
        defaultValue={terms.volume_share ?? ""}
        placeholder="No limit"
      />
      <Select
        label="While the market is closed"
        name="hours"
        defaultValue={terms.hours ? "wait" : "fill"}
        options={[
          ["wait", "Orders wait"],
          ["fill", "Orders fill"],
        ]}
      />
    </>
  );
}

export function Terms({ userId, apis }: { userId: string; apis: string[] }): ReactNode {
  const [api, choose] = useState(apis[0]);
  const params = { path: accountPath(userId, api) };
  const account = useQuery({ queryKey: ["terms", params], queryFn: () => unwrap(admin.GET(ACCOUNT, { params })) });
  const save = async (values: Values): Promise<string> => {
    await unwrap(admin.PATCH(ACCOUNT, { params, body: changesOf(values) }));
    return "Saved. The terms also apply to resting orders.";
  };
  const choice = (
    <select aria-label="Account" value={api} onChange={({ target }) => choose(target.value)}>
      {apis.toSorted().map((each) => (
        <option value={each} key={each}>
          {words(each)}
        </option>
      ))}
    </select>
  );
  return (
    <Card title="Terms" aside={choice}>
      <Loaded query={account}>
        {(data) => (
          <Action run={save} className="pairs" key={api}>
            <Fields account={data} key={JSON.stringify(data.terms)} />
            <button type="submit">Save terms</button>
          </Action>
        )}
      </Loaded>
    </Card>
  );
}
