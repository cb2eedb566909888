import type { ReactNode } from "react";
import { createPlatformClient } from "../../generated/platform/client.ts";
import { admin, serverUrl, unwrap, useLive } from "../api.ts";
import { Copy } from "../parts/Copy.tsx";
import { Action, Input, type Values } from "../parts/Form.tsx";
import { Loaded } from "../parts/Loaded.tsx";
import { Card, Page } from "../parts/Page.tsx";
import { adminToken, useSecret } from "../session.ts";
import { Clock } from "./Clock.tsx";
import { Scenarios } from "./Scenarios.tsx";
import { Snapshots } from "./Snapshots.tsx";
import { UserSettings } from "./UserSettings.tsx";

async function unlock(values: Values): Promise<null> {
  const token = values.token?.trim() ?? "";
  await unwrap(createPlatformClient({ baseUrl: `${serverUrl}/platform`, token, retries: 0 }).GET("/v1/clock"));
  adminToken.set(token);
  return null;
}

function Locked(): ReactNode {
  return (
    <Card title="For the admin">
      <p>
        The clock, the market and snapshots are shared by every user, so they need the admin token. This prints it on
        the server's machine:
      </p>
      <Copy text={`node -p 'require("./.tradefloor/credentials.json").admin_token'`} what="the command" />
      <Action run={unlock}>
        <Input label="Admin token" name="token" type="password" required />
        <button type="submit" className="primary">
          Unlock
        </button>
      </Action>
    </Card>
  );
}

function Controls(): ReactNode {
  return (
    <Loaded query={useLive(["clock"], () => unwrap(admin.GET("/v1/clock")))}>
      {(clock) => (
        <>
          {clock.mode === "simulated" ? (
            <div className="columns">
              <Clock clock={clock} />
              <Snapshots />
            </div>
          ) : (
            <Card title="Clock">
              <p>
                This server keeps wall time. To move the clock and to save snapshots, start one with a simulated clock:
              </p>
              <Copy text="tradefloor serve --data replay --seed 7 --clock 2026-03-02T15:00:00Z" what="the command" />
            </Card>
          )}
          <Scenarios now={clock.now} />
          <UserSettings />
        </>
      )}
    </Loaded>
  );
}

export function World(): ReactNode {
  const token = useSecret(adminToken);
  return (
    <Page
      title="World"
      aside={
        token && (
          <button type="button" className="small" onClick={() => adminToken.set(null)}>
            Lock
          </button>
        )
      }
    >
      {token ? <Controls /> : <Locked />}
    </Page>
  );
}
