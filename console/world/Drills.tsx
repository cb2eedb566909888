import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import { admin, unwrap, useLive } from "../api.ts";
import { figure, words } from "../format.ts";
import { Action, Input, RowAction, Select, type Values } from "../parts/Form.tsx";
import { oneOf } from "../parts/filters.ts";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card } from "../parts/Page.tsx";
import { Table } from "../parts/Table.tsx";
import { apiNamed } from "../trading/account.ts";

const FAULTS = ["server_error", "rate_limited", "drop_reply", "latency"] as const;
const REJECTIONS = ["insufficient_funds", "halted", "market_closed", "no_liquidity"] as const;

interface DrillsProps {
  userId: string;
  apis: string[];
  /** Those of `apis` that take orders. */
  trading: string[];
}

function NewDrill({ userId, apis, trading }: DrillsProps): ReactNode {
  const [name, chooseApi] = useState(trading[0]);
  const [kind, chooseKind] = useState<string>(FAULTS[0]);
  const [api, path, suggestions] = [apiNamed(name), { userId }, useId()];
  const recent = useQuery({
    queryKey: ["operations", userId, api],
    queryFn: () => unwrap(admin.GET("/v1/users/{userId}/requests", { params: { path, query: { api, limit: 200 } } })),
  });
  const operations = new Set(recent.data?.requests.flatMap(({ operation_id }) => operation_id ?? []));
  const rejections = trading.includes(api) ? REJECTIONS : [];
  const reason = oneOf(rejections, kind);
  const fault = reason ? undefined : (oneOf(FAULTS, kind) ?? FAULTS[0]);
  const add = async ({ operation_id = "", latency_ms, ...values }: Values): Promise<null> => {
    const calls = Number(values.calls);
    const latency = latency_ms ? { latency_ms: Number(latency_ms) } : {};
    if (fault)
      await unwrap(
        admin.POST("/v1/users/{userId}/drills", {
          params: { path },
          body: { api, operation_id, fault, calls, ...latency },
        }),
      );
    else
      await unwrap(
        admin.POST("/v1/users/{userId}/drills/rejections", { params: { path }, body: { api, reason, calls } }),
      );
    return null;
  };
  const kinds = [...FAULTS, ...rejections.map((each) => [each, `Reject: ${words(each).toLowerCase()}`] as const)];
  return (
    <Action run={add} className="pairs">
      <Select label="API" options={apis.toSorted()} value={api} onChange={({ target }) => chooseApi(target.value)} />
      <Select
        label="Fault"
        options={kinds}
        value={reason ?? fault}
        onChange={({ target }) => chooseKind(target.value)}
      />
      {fault && <Input label="Operation id" name="operation_id" list={suggestions} placeholder="placeOrder" required />}
      {fault === "latency" && (
        <Input label="Delay, ms" name="latency_ms" type="number" min={1} defaultValue={2000} required />
      )}
      <Input label="For how many calls" name="calls" type="number" min={1} defaultValue={1} required />
      <button type="submit">Add drill</button>
      <datalist id={suggestions}>
        {[...operations].map((id) => (
          <option value={id} key={id} />
        ))}
      </datalist>
    </Action>
  );
}

export function Drills(props: DrillsProps): ReactNode {
  const params = { path: { userId: props.userId } };
  const waiting = useLive(["drills", params], async () => {
    const { drills, rejections } = await unwrap(admin.GET("/v1/users/{userId}/drills", { params }));
    return [
      ...drills.map((drill) => ({ ...drill, what: `${words(drill.fault)} on ${drill.operation_id}` })),
      ...rejections.map((rejection) => ({
        ...rejection,
        what: `Reject an order: ${words(rejection.reason).toLowerCase()}`,
      })),
    ];
  });
  const clear = (
    <RowAction
      label="Clear"
      of="all drills"
      run={() => unwrap(admin.DELETE("/v1/users/{userId}/drills", { params }))}
    />
  );
  return (
    <Card title="Drills" aside={Boolean(waiting.data?.length) && clear}>
      <NewDrill {...props} />
      <Loaded query={waiting}>
        {(rows) => (
          <Table
            label="Drills"
            rows={rows}
            empty={<Empty title="No drill is waiting" />}
            columns={[
              ["API", ({ api }) => `/${api}`],
              ["Drill", ({ what }) => what, "prose"],
              ["Calls left", ({ remaining }) => figure(remaining), "figure"],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
