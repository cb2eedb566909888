import type { ReactNode } from "react";
import { Link, NavLink, Outlet, useRouteError } from "react-router";
import { platform, serverUrl, useOverview, useUser } from "../api.ts";
import { figure, moment } from "../format.ts";
import { Empty, Problem } from "../parts/Loaded.tsx";
import { Page } from "../parts/Page.tsx";
import { adminToken, loginToken, useSecret } from "../session.ts";
import { SignIn } from "./SignIn.tsx";

const MENU: Record<string, Record<string, string>> = {
  Journal: { journal: "Overview", trades: "Trades", import: "Import" },
  Trading: { accounts: "Accounts", strategies: "Strategies", backtests: "Backtests" },
  Developers: { requests: "Requests", keys: "Keys", world: "World" },
};

async function signOut(): Promise<void> {
  await platform.POST("/v1/logout").finally(() => {
    adminToken.set(null);
    loginToken.set(null);
  });
}

function Status(): ReactNode {
  const [{ data: overview, error }, { data: user }] = [useOverview(), useUser()];
  const pace = overview?.speed ? `running at ${figure(overview.speed)}×` : "paused";
  return (
    <div className="status">
      {overview && (
        <span className={error ? "clock stale" : "clock"}>
          <time>{moment(overview.now)} UTC</time>
          {overview.mode === "simulated" && <span className="badge warn">Simulated, {pace}</span>}
        </span>
      )}
      {error && <span className="badge bad">Not connected</span>}
      <span className="who">{user?.email}</span>
      <button type="button" className="small" onClick={signOut}>
        Sign out
      </button>
    </div>
  );
}

export function Shell(): ReactNode {
  const token = useSecret(loginToken);
  return (
    <div className="shell">
      <aside>
        <Link to="/" className="brand">
          <img src="icon.svg" alt="" />
          Tradefloor
        </Link>
        <nav aria-label="Console">
          {Object.entries(MENU).map(([group, pages]) => (
            <div key={group}>
              <span>{group}</span>
              {Object.entries(pages).map(([path, title]) => (
                <NavLink to={`/${path}`} key={path}>
                  {title}
                </NavLink>
              ))}
            </div>
          ))}
        </nav>
      </aside>
      {/* Another user's pages start afresh. */}
      <main className="stack" key={token}>
        {token && <Status />}
        <Outlet />
      </main>
      <footer>
        <a href={`${serverUrl}/docs/`}>Documentation</a>
        <span>All money is paper money.</span>
        <span>
          Charts by{" "}
          <a href="https://www.tradingview.com/" rel="noreferrer">
            TradingView
          </a>{" "}
          Lightweight Charts™.
        </span>
      </footer>
    </div>
  );
}

export function SignedIn(): ReactNode {
  return useSecret(loginToken) ? <Outlet /> : <SignIn />;
}

export function NotFound(): ReactNode {
  return (
    <Page title="Not found">
      <Empty title="There is no such page">
        <Link to="/">Go to the journal</Link>
      </Empty>
    </Page>
  );
}

export function Crashed(): ReactNode {
  return (
    <Page title="This page failed">
      <Problem error={new Error(String(useRouteError()))} />
    </Page>
  );
}
