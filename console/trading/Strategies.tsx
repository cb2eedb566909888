import type { ReactNode } from "react";
import { me, platform, unwrap, useLive } from "../api.ts";
import { RowAction } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";
import { accountPath } from "./account.ts";

export function Strategies(): ReactNode {
  const running = useLive(["strategies"], () =>
    unwrap(platform.GET("/v1/users/{userId}/strategies", { params: { path: me } })),
  );
  const stop = (api: string, strategyId: string): Promise<unknown> =>
    unwrap(
      platform.POST("/v1/users/{userId}/strategies/{api}/{strategyId}/stop", {
        params: { path: { ...accountPath("me", api), strategyId } },
      }),
    );
  return (
    <Page title="Strategies">
      <Card title="Running on the server">
        <Loaded query={running}>
          {({ strategies }) => (
            <Table
              label="Running strategies"
              rows={strategies}
              keyOf={({ api, id }) => api + id}
              empty={
                <Empty title="Nothing is running">
                  Paper strategies, monitors and auto-traders appear here once an API has started them.
                </Empty>
              }
              columns={[
                ["Name", (strategy) => strategy.name, "prose"],
                ["Symbol", (strategy) => strategy.symbol ?? "Several"],
                ["API", (strategy) => `/${strategy.api}`],
                ["Id", (strategy) => <code>{strategy.id}</code>],
                [
                  "",
                  ({ api, id, name }) => (
                    <RowAction
                      label="Stop"
                      of={name}
                      question={`Stop ${name}? A paper strategy closes its positions.`}
                      run={() => stop(api, id)}
                    />
                  ),
                ],
              ]}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
