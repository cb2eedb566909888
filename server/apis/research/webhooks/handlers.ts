import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import type { Settings } from "../../../runtime/context.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { randomBase62 } from "../../../runtime/identity/keys.ts";
import { newId } from "../../../runtime/ids.ts";
import { barOpenMs, HOUR_MS } from "../../../trading/bars.ts";
import { describeEvent, EVENT_TYPE } from "../events/record.ts";
import { limitReached } from "../refusals.ts";
import type { EndpointRow } from "../tables.ts";
import { lockWorkspace, workspaceIdOf } from "../workspaces/queries.ts";
import { allowsPrivate, holdsPrivateAddress, PRIVATE_ADVICE } from "./addresses.ts";
import * as queries from "./queries.ts";
import { sendEvent } from "./send.ts";

const MAX_ENDPOINTS = 10;

const testMonitor = {
  id: "test",
  version_id: "test",
  strategy_hash: "test",
  symbol: "TEST",
  timeframe: "1h",
  condition_role: "entry_condition",
  trigger_policy: "rising_edge",
} as const;

function present(row: EndpointRow): Schemas["WebhookEndpoint"] {
  const { id, url, description, status } = row;
  const [createdAt, updatedAt] = [row.created_at.toISOString(), (row.updated_at ?? row.created_at).toISOString()];
  return { id, url, eventTypes: [EVENT_TYPE], description, status, createdAt, updatedAt };
}

/** Refuses early what needs no lookup. A name is checked each time that it is connected to. */
function checkUrl(text: string, settings: Settings): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !["http:", "https:"].includes(url.protocol) || url.username || url.password) {
    throw invalidField("url", "must be an http or https URL, with no user name or password");
  }
  if (!allowsPrivate(settings) && (holdsPrivateAddress(url) || /(^|\.)localhost\.?$/.test(url.hostname))) {
    throw invalidField("url", `must not be a private address; ${PRIVATE_ADVICE}`);
  }
  return text;
}

export const createWebhookEndpoint: Handlers["createWebhookEndpoint"] = async ({ body }, context) => {
  const { db, now, runtime } = context;
  const url = checkUrl(body.url, runtime.settings);
  await lockWorkspace(db, workspaceIdOf(context));
  if ((await queries.endpointsOf(context)).length >= MAX_ENDPOINTS) {
    throw limitReached(`A workspace holds ${MAX_ENDPOINTS} webhook endpoints. Delete one.`);
  }
  const row = await queries.insertEndpoint(db, {
    workspace_id: workspaceIdOf(context),
    url,
    description: body.description,
    secret: `whsec_${randomBase62(32)}`,
    status: "active",
    created_at: now,
  });
  return { status: 201, body: { endpoint: present(row), secret: row.secret } };
};

export const listWebhookEndpoints: Handlers["listWebhookEndpoints"] = async (_, context) => ({
  status: 200,
  body: { data: (await queries.endpointsOf(context)).map(present) },
});

export const updateWebhookEndpoint: Handlers["updateWebhookEndpoint"] = async ({ params, body }, context) => {
  const { id } = await queries.requireEndpoint(context, params.endpointId);
  const { description, status } = body;
  const url = body.url && checkUrl(body.url, context.runtime.settings);
  return { status: 200, body: present(await queries.changeEndpoint(context, id, { url, description, status })) };
};

export const deleteWebhookEndpoint: Handlers["deleteWebhookEndpoint"] = async ({ params }, context) => ({
  status: 200,
  body: present(await queries.archiveEndpoint(context, params.endpointId)),
});

export const testWebhookEndpoint: Handlers["testWebhookEndpoint"] = async ({ params }, context) => {
  const { now, runtime } = context;
  const endpoint = await queries.requireEndpoint(context, params.endpointId);
  const payload = {
    ...describeEvent(
      testMonitor,
      { openMs: barOpenMs(now.getTime(), "1h") - HOUR_MS, closeMs: barOpenMs(now.getTime(), "1h") },
      "simulated",
      context,
    ),
    test: true,
  };
  const deliveryId = newId(context);
  const { status, error } = await sendEvent(runtime.settings, endpoint, payload, deliveryId);
  return { status: 200, body: { ok: error === null, status, error, eventId: payload.id, deliveryId } };
};

export const listWebhookDeliveries: Handlers["listWebhookDeliveries"] = async ({ params, query }, context) => {
  const { id } = await queries.requireEndpoint(context, params.endpointId);
  const { rows, nextCursor } = await queries.pageOfDeliveries(context.db, id, query);
  const data = rows.map((row) => ({
    id: row.id,
    eventId: row.event_id,
    status: row.status,
    attempts: row.attempts,
    responseStatus: row.response_status,
    error: row.error,
    nextAttemptAt: row.next_attempt_at?.toISOString() ?? null,
  }));
  return { status: 200, body: { data, nextCursor } };
};
