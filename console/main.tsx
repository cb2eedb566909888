import "./styles/base.css";
import "./styles/shell.css";
import "./styles/parts.css";
import "./styles/views.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { createHashRouter, Navigate, RouterProvider } from "react-router";
import { queries } from "./api.ts";
import { Import } from "./journal/Import.tsx";
import { Overview } from "./journal/Overview.tsx";
import { Trade } from "./journal/Trade.tsx";
import { Trades } from "./journal/Trades.tsx";
import { Keys } from "./keys/Keys.tsx";
import { Requests } from "./requests/Requests.tsx";
import { Crashed, NotFound, Shell, SignedIn } from "./shell/Shell.tsx";
import { SignInByLink } from "./shell/SignIn.tsx";
import { Accounts } from "./trading/Accounts.tsx";
import { Backtest, Backtests } from "./trading/Backtests.tsx";
import { Strategies } from "./trading/Strategies.tsx";
import { World } from "./world/World.tsx";

const userPages = [
  { index: true, element: <Navigate to="/journal" replace /> },
  { path: "journal", element: <Overview /> },
  { path: "trades", element: <Trades /> },
  { path: "trades/:number", element: <Trade /> },
  { path: "import", element: <Import /> },
  { path: "accounts", element: <Accounts /> },
  { path: "strategies", element: <Strategies /> },
  { path: "backtests", element: <Backtests /> },
  { path: "backtests/:id", element: <Backtest /> },
  { path: "requests", element: <Requests /> },
  { path: "keys", element: <Keys /> },
];

// The world needs no user, since going back to a snapshot may remove the one who is signed in.
const pages = [
  { element: <SignedIn />, children: userPages },
  { path: "world", element: <World /> },
  { path: "link/:code", element: <SignInByLink /> },
  { path: "*", element: <NotFound /> },
];

const router = createHashRouter([{ element: <Shell />, children: [{ errorElement: <Crashed />, children: pages }] }]);

createRoot(document.getElementById("console") ?? document.body).render(
  <QueryClientProvider client={queries}>
    <RouterProvider router={router} />
  </QueryClientProvider>,
);
