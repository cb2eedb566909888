import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { admin, unwrap } from "../api.ts";
import { moment } from "../format.ts";
import { Action, Input, RowAction, type Values } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";

async function save({ name = "" }: Values): Promise<null> {
  await unwrap(admin.POST("/v1/snapshots", { body: { name } }));
  return null;
}

function Buttons({ name, restorable }: { name: string; restorable: boolean }): ReactNode {
  const at = { params: { path: { name } } };
  return (
    <div className="row end unbroken">
      {restorable ? (
        <RowAction
          label="Restore"
          of={name}
          question={`Go back to ${name}? Every user loses what has happened since.`}
          run={() => unwrap(admin.POST("/v1/snapshots/{name}/restore", at))}
        />
      ) : (
        <span className="muted">The data has run on wall time since</span>
      )}
      <RowAction
        label="Delete"
        of={name}
        question={`Delete the snapshot ${name}?`}
        run={() => unwrap(admin.DELETE("/v1/snapshots/{name}", at))}
      />
    </div>
  );
}

export function Snapshots(): ReactNode {
  const list = useQuery({ queryKey: ["snapshots"], queryFn: () => unwrap(admin.GET("/v1/snapshots")) });
  return (
    <Card title="Snapshots">
      <Action run={save}>
        <Input label="Snapshot name" name="name" placeholder="before-the-crash" required />
        <button type="submit">Save</button>
      </Action>
      <Loaded query={list}>
        {({ snapshots }) => (
          <Table
            label="Snapshots"
            rows={snapshots}
            keyOf={({ name }) => name}
            empty={
              <Empty title="No snapshots">One holds the whole world: users, orders, the market and the clock.</Empty>
            }
            columns={[
              ["Name", ({ name }) => name],
              ["Time, UTC", ({ now }) => moment(now)],
              ["", (snapshot) => <Buttons {...snapshot} />],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
