import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { tierOf } from "../../../runtime/identity/users.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { accountsOf } from "../accounts/queries.ts";
import { envelope, type JournalContext, listEnvelope } from "../envelope.ts";
import { capOf } from "../plans.ts";
import { storedBytes } from "../screenshots/queries.ts";
import { instruments } from "./instruments.ts";
import { usageOf } from "./usage.ts";

async function storageOf(context: JournalContext): Promise<Schemas["Storage"]> {
  const limit = capOf(context, "storageBytes");
  return { used_bytes: await storedBytes(context), limit_bytes: Number.isFinite(limit) ? limit : null };
}

export const getProfile: Handlers["getProfile"] = async (_input, context) => {
  const { user, key } = context.caller;
  const account = (await accountsOf(context.db, user.id)).find(({ archived_at }) => !archived_at);
  const profile: Schemas["Profile"] = {
    user: { user_id: user.id, email: user.email },
    plan: user.plan,
    preferences: { timezone: user.timezone, currency: account?.currency ?? "USD", week_start: "monday" },
    storage: await storageOf(context),
    key: { key_id: key.id, name: key.name, scopes: key.scopes, expires_at: key.expiresAt && timestamp(key.expiresAt) },
    rate_tier: tierOf(user, "journal"),
  };
  return { status: 200, body: envelope(context, profile) };
};

export const getUsage: Handlers["getUsage"] = async (_input, context) => ({
  status: 200,
  body: envelope(context, { ...(await usageOf(context)), storage: await storageOf(context) }),
});

export const listScopes: Handlers["listScopes"] = async ({ query }, context) => {
  const described = Object.entries(context.apis.get("journal")?.contract["x-scopes"] ?? {});
  const held = context.caller.key.scopes;
  const scopes = described.map(([scope, description]) => ({ scope, description, granted: held.includes(scope) }));
  return { status: 200, body: listEnvelope(context, "scopes", scopes, query) };
};

export const listBrokers: Handlers["listBrokers"] = async ({ query }, context) => {
  // The layouts bring the file parsers with them.
  const { IMPORT_LAYOUTS } = await import("../imports/read.ts");
  const abilities = { supports_api: false, supports_autosync: false, supports_csv: true, supports_manual: true };
  const names = new Map(IMPORT_LAYOUTS.map(({ format, name }) => [format, name]));
  const brokers = [...names].map(([broker_key, name]) => ({ broker_key, name, ...abilities, logo: null }));
  return { status: 200, body: listEnvelope(context, "brokers", brokers, query) };
};

export const listInstruments: Handlers["listInstruments"] = async ({ query }, context) => {
  const search = query.search?.toLowerCase() ?? "";
  const found = instruments
    .filter(({ asset_type }) => !query.asset_type || asset_type === query.asset_type)
    .filter(({ exchange }) => !query.exchange || exchange === query.exchange.toUpperCase())
    .filter(({ symbol, name }) => [symbol, name].some((text) => text.toLowerCase().includes(search)));
  return { status: 200, body: listEnvelope(context, "instruments", found, query) };
};
