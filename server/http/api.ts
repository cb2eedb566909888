import type { Context, Workload } from "../runtime/context.ts";
import type { KeyPolicy } from "../runtime/identity/keys.ts";
import type { Contract } from "./contract/document.ts";
import { loadContract } from "./contract/load.ts";
import { Operation } from "./contract/operation.ts";
import { Routes } from "./contract/routes.ts";
import type { Dialect } from "./dialect.ts";
import type { AnyHandler } from "./handler.ts";
import type { McpRules } from "./mcp/rules.ts";
import type { Protocol } from "./sockets/protocol.ts";

/** What an API runs for a user at each bar: a strategy, a monitor or an auto-trader. */
export interface RunningStrategy {
  id: string;
  name: string;
  symbol: string | null;
}

/** How the operator sees and stops them. */
export interface Strategies {
  running(context: Context, userId: string): Promise<RunningStrategy[]>;
  /** Stops one that `running` has listed, as its owner could have. Called in a transaction. */
  stop(context: Context, userId: string, id: string): Promise<void>;
}

/** One API: `const journalApi: Api<Handlers> = { ... }`, with the handler map generated from its contract. */
export interface Api<Handlers extends Record<string, AnyHandler> = Record<string, AnyHandler>> extends Workload {
  /** Its mount, and its folder under `spec/` and `generated/`. */
  name: string;
  dialect: Dialect;
  handlers: Handlers;
  /** For the routes of the platform's contract that act on this API's own data. */
  operatorHandlers?: Record<string, AnyHandler>;
  /** For the contract's `x-sockets`, by operation id. */
  sockets?: Record<string, Protocol>;
  keys?: KeyPolicy;
  mcp?: McpRules;
  strategies?: Strategies;
  /** The vendor's own tiers, beyond `free` and `pro`, that an admin may set for a user. */
  tiers?: readonly string[];
}

export interface MountedApi extends Api {
  contract: Contract;
  operations: readonly Operation[];
  routes: Routes;
}

export function mountApi(api: Api, contract: Contract = loadContract(api.name)): MountedApi {
  const operations = Operation.allOf(contract);
  const unhandled = operations.find((operation) => !api.handlers[operation.id]);
  if (unhandled) throw new Error(`${api.name} has no handler for ${unhandled.id}`);
  return { ...api, contract, operations, routes: new Routes(operations) };
}
