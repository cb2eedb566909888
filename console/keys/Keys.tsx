import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { me, platform, serverUrl, unwrap, useOverview } from "../api.ts";
import { moment, words } from "../format.ts";
import { Copy } from "../parts/Copy.tsx";
import { Badge } from "../parts/Figures.tsx";
import { Action, RowAction, type Values } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";
import { apiNamed } from "../trading/account.ts";

function revoke({ id }: Schemas["Key"]): Promise<unknown> {
  return unwrap(platform.DELETE("/v1/users/{userId}/keys/{keyId}", { params: { path: { ...me, keyId: id } } }));
}

function ApiKeys({ api, keys }: { api: string; keys: Schemas["Key"][] }): ReactNode {
  const make = async ({ name }: Values): Promise<ReactNode> => {
    const { token } = await unwrap(
      platform.POST("/v1/users/{userId}/keys", { params: { path: me }, body: { api: apiNamed(api), name } }),
    );
    return (
      <>
        <span>Copy it now. It is stored hashed, and is not shown again.</span>
        <Copy text={token} what="the new key" />
      </>
    );
  };
  return (
    <Card title={words(api)} aside={<Copy text={`${serverUrl}/${api}`} what={`the base URL of ${api}`} />}>
      <Table
        label={`${words(api)} keys`}
        rows={keys}
        keyOf={({ id }) => id}
        empty={<Empty title="No keys" />}
        columns={[
          ["Name", (key) => key.name, "prose"],
          ["Key", (key) => <code>{key.prefix}…</code>],
          ["Status", (key) => <Badge status={key.status} />],
          ["Last used, UTC", (key) => moment(key.last_used_at)],
          [
            "",
            (key) =>
              key.status === "active" && (
                <RowAction
                  label="Revoke"
                  of={key.name}
                  question={`Revoke ${key.name}? Whatever uses it stops working.`}
                  run={() => revoke(key)}
                />
              ),
          ],
        ]}
      />
      <Action run={make}>
        <input name="name" aria-label={`Name of a new ${api} key`} placeholder="Name of a new key" autoComplete="off" />
        <button type="submit">Make key</button>
      </Action>
    </Card>
  );
}

export function Keys(): ReactNode {
  const list = useQuery({
    queryKey: ["keys"],
    queryFn: () => unwrap(platform.GET("/v1/users/{userId}/keys", { params: { path: me } })),
  });
  const overview = useOverview();
  return (
    <Page title="Keys">
      <p className="muted">
        A bot needs an API's base URL and a key for it. A new key has every scope that an agent may hold.
      </p>
      <Loaded query={list}>
        {({ keys }) => (
          <Loaded query={overview}>
            {({ apis }) =>
              apis.toSorted().map((api) => <ApiKeys api={api} keys={keys.filter((key) => key.api === api)} key={api} />)
            }
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
