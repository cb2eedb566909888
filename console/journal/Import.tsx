import { skipToken, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import type { Schemas } from "../../generated/journal/client.ts";
import { journal, serverUrl, unwrap } from "../api.ts";
import { count } from "../format.ts";
import { Profit } from "../parts/Figures.tsx";
import { Action, Input, Select, type Values } from "../parts/Form.tsx";
import { Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { useAccounts } from "./Filters.tsx";
import { ImportOptions, optionsOf } from "./ImportOptions.tsx";
import { ImportReport } from "./ImportReport.tsx";

/** `pickedAt` tells a file that was picked again from its earlier self. */
interface Picked {
  file: File;
  pickedAt: number;
}

/** The input lies over the whole zone, so dropping, clicking and the keyboard all work by themselves. */
function DropZone({ file, onPick }: { file: File | undefined; onPick(picked: Picked): void }): ReactNode {
  return (
    <label className="drop">
      <strong>{file?.name ?? "Drop a broker's file here, or choose one"}</strong>
      <span className="muted">
        CSV, Excel, Flex XML or a MetaTrader statement, up to 50 MB. Nothing is stored until you confirm.
      </span>
      <input
        type="file"
        aria-label="The broker's file"
        onChange={({ target }) => {
          if (target.files?.[0]) onPick({ file: target.files[0], pickedAt: performance.now() });
          target.value = "";
        }}
      />
    </label>
  );
}

function AccountChoice({
  accounts,
  chosen,
  onChoose,
}: {
  accounts: Schemas["Account"][];
  chosen?: number;
  onChoose(id: number): void;
}): ReactNode {
  const create = async ({ name = "", currency }: Values): Promise<string> => {
    const { data } = await unwrap(
      journal.POST("/api/v1/accounts", { body: { name, currency: currency?.toUpperCase() } }),
    );
    onChoose(data.account.account_id);
    return `Made the account ${data.account.name}.`;
  };
  const options = accounts.map(({ account_id, name, currency }) => [account_id, `${name} (${currency})`] as const);
  return (
    <>
      <div className="row">
        <Select
          label="Into the account"
          options={options}
          value={chosen}
          onChange={({ target }) => onChoose(Number(target.value))}
        />
      </div>
      <details open={accounts.length === 0 || undefined}>
        <summary>New account</summary>
        <Action run={create}>
          <Input label="Name" name="name" required />
          <Input label="Currency" name="currency" defaultValue="USD" size={5} required />
          <button type="submit">Make account</button>
        </Action>
      </details>
    </>
  );
}

export function Import(): ReactNode {
  const accounts = useAccounts();
  const [picked, setPicked] = useState<Picked>();
  const [chosen, choose] = useState<number>();
  const [options, setOptions] = useState<Values>({});
  const [round, setRound] = useState(0);
  const [done, setDone] = useState<Schemas["Import"] & { account_id: number }>();
  const account_id = chosen ?? accounts.data?.[0]?.account_id;
  const upload =
    picked && account_id !== undefined ? { ...optionsOf(options), file: picked.file, account_id } : undefined;
  const send = async (body: NonNullable<typeof upload>): Promise<Schemas["Import"]> =>
    (await unwrap(journal.POST("/api/v1/imports", { body }))).data.import;
  const preview = useQuery({
    queryKey: ["import", picked?.pickedAt, account_id, options],
    queryFn: upload ? () => send({ ...upload, dry_run: true }) : skipToken,
    staleTime: Infinity,
    gcTime: 0,
  });
  const confirm = async (): Promise<null> => {
    if (upload) setDone({ ...(await send(upload)), account_id: upload.account_id });
    setPicked(undefined);
    return null;
  };
  const pick = (file: Picked): void => {
    // What was said of one file, such as the order of its dates, would misread the next.
    if (picked || done) {
      setOptions({});
      setRound(round + 1);
    }
    setDone(undefined);
    setPicked(file);
  };
  return (
    <Page title="Import" aside={<a href={`${serverUrl}/docs/manual/importing.html`}>Which file to export</a>}>
      {done && (
        <div className="notice good" role="status">
          <span>
            Imported {count(done.trades_created, "trade")}, with a net profit of{" "}
            <Profit value={done.net_pnl} currency={done.currency} />.
          </span>
          <Link to={`/journal?account_id=${done.account_id}`}>See the calendar</Link>
        </div>
      )}
      <div className="columns">
        <Card title="File">
          <DropZone file={picked?.file} onPick={pick} />
        </Card>
        <Card title="Settings">
          <Loaded query={accounts}>
            {(all) => <AccountChoice accounts={all} chosen={account_id} onChoose={choose} />}
          </Loaded>
          <ImportOptions isNeeded={preview.isError} onChange={setOptions} key={round} />
        </Card>
      </div>
      {upload && (
        <Loaded query={preview}>
          {(report) => (
            <ImportReport report={report}>
              <Action run={confirm}>
                <button type="submit" className="primary">
                  Confirm the import
                </button>
              </Action>
            </ImportReport>
          )}
        </Loaded>
      )}
    </Page>
  );
}
