import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import type { Schemas } from "../../generated/platform/client.ts";
import { me, platform, unwrap, useLive, useOverview } from "../api.ts";
import { moment } from "../format.ts";
import { Badge, Figures } from "../parts/Figures.tsx";
import { Select } from "../parts/Form.tsx";
import { useFilters } from "../parts/filters.ts";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { Table, usePages } from "../parts/Table.tsx";
import { apiNamed } from "../trading/account.ts";

type Logged = Schemas["LoggedRequest"];

/** Puts JSON on several lines. Parsing it would round long numbers and hide a repeated field, so its text is kept. */
function laidOut(body: string): string {
  if (body.includes("\n") || !/^\s*\{/.test(body)) return body;
  let depth = 0;
  const line = (): string => `\n${"  ".repeat(Math.max(0, Math.min(depth, 20)))}`;
  return body.replace(/"(?:[^"\\]|\\.)*"?|\{\s*\}|\[\s*\]|[{[,:]\s*|\s*[}\]]/g, (token) => {
    const mark = token.trim();
    if (mark === "{" || mark === "[") depth++;
    if (mark === "}" || mark === "]") depth--;
    if (mark.length !== 1 || mark === '"') return token;
    if (mark === ":") return ": ";
    return mark === "}" || mark === "]" ? line() + mark : mark + line();
  });
}

function Details({ request }: { request: Logged }): ReactNode {
  const { error, errors, query, body } = request;
  const logsBodies = useOverview().data?.logs_bodies;
  return (
    <div className="stack">
      {error && <p className="notice bad">{error}</p>}
      <Table
        label="Refused fields"
        rows={errors}
        columns={[
          ["Field", ({ field }) => <code>{field || "(all of it)"}</code>],
          ["In", (issue) => issue.in],
          ["Problem", ({ problem }) => problem, "prose"],
        ]}
      />
      <Figures
        kind="facts"
        items={{
          Operation: request.operation_id ?? "–",
          "Request id": <code>{request.request_id}</code>,
          ...(query && { Query: <code>{query}</code> }),
        }}
      />
      {body && <pre>{laidOut(body)}</pre>}
      {!body && !logsBodies && (
        <p className="muted">
          On wall time, queries and bodies are kept only if the server starts with <code>TRADEFLOOR_LOG_BODIES=on</code>
          .
        </p>
      )}
    </div>
  );
}

function Entry({ request }: { request: Logged }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { status, method, api, path, at, duration_ms } = request;
  return (
    <details className="request" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <Badge status={String(status)} tone={status < 400 ? "good" : "bad"} />
        <code>
          <b>{method}</b> /{api}
          {path}
        </code>
        <span className="muted">
          {moment(at, "UTC", "medium")} · {duration_ms} ms
        </span>
      </summary>
      {isOpen && <Details request={request} />}
    </details>
  );
}

/** While it is paused, the list stays as it was, so that a busy bot does not push an entry away. */
function Log({ requests, isPaused }: { requests: Logged[]; isPaused: boolean }): ReactNode {
  const [shown, show] = useState(requests);
  if (!isPaused && shown !== requests) show(requests);
  return (
    <div>
      {shown.map((request) => (
        <Entry request={request} key={request.request_id} />
      ))}
    </div>
  );
}

export function Requests(): ReactNode {
  const [filters, change] = useFilters();
  const [isPaused, setPaused] = useState(false);
  const pages = usePages(filters);
  const query = {
    api: filters.api ? apiNamed(filters.api) : undefined,
    failed: filters.failed ? true : undefined,
    cursor: pages.cursor,
  };
  const log = useLive(["requests", query], () =>
    unwrap(platform.GET("/v1/users/{userId}/requests", { params: { path: me, query } })),
  );
  const apis = useOverview().data?.apis ?? [];
  return (
    <Page title="Requests">
      <div className="row filters">
        <Select
          label="API"
          options={[["", "All"], ...apis]}
          value={filters.api ?? ""}
          onChange={({ target }) => change({ api: target.value })}
        />
        <Select
          label="Outcome"
          options={[
            ["", "Any"],
            ["yes", "Refused or failed"],
          ]}
          value={filters.failed ?? ""}
          onChange={({ target }) => change({ failed: target.value })}
        />
      </div>
      <Card
        title={isPaused ? "Paused" : "Live, in UTC"}
        aside={
          <button type="button" className="small" onClick={() => setPaused(!isPaused)}>
            {isPaused ? "Resume" : "Pause"}
          </button>
        }
      >
        <Loaded query={log}>
          {({ requests, next_cursor }) => (
            <>
              {requests.length === 0 && (
                <Empty title="No requests to show">
                  A call with one of <Link to="/keys">your keys</Link> appears here as it happens.
                </Empty>
              )}
              <Log requests={requests} isPaused={isPaused} key={JSON.stringify(query)} />
              {pages.buttons(next_cursor)}
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
