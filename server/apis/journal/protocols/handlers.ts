import { sql } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { audit, type Envelope, envelope, type JournalContext, listEnvelope } from "../envelope.ts";
import { deleteOwned, getOwned } from "../ownership.ts";
import { checkRoom } from "../plans.ts";
import { clearDefault, insertProtocol, type ProtocolRow, protocolsOf, saveProtocol, sectionsOf } from "./queries.ts";

function summarise(row: ProtocolRow, section_count: number, item_count: number): Schemas["ProtocolSummary"] {
  const { id, type, name, description, is_active, is_default } = row;
  return { protocol_id: id, type, name, description, is_active, is_default, section_count, item_count, ...audit(row) };
}

async function reply(context: JournalContext, row: ProtocolRow): Promise<Envelope<{ protocol: Schemas["Protocol"] }>> {
  const sections = await sectionsOf(context.db, row.id);
  const itemCount = sections.flatMap(({ items }) => items).length;
  return envelope(context, { protocol: { ...summarise(row, sections.length, itemCount), sections } });
}

function checkOptions({ sections }: Schemas["NewProtocol"]): void {
  for (const [section, { items }] of sections.entries()) {
    const item = items.findIndex(({ item_type, options }) => item_type === "select" && new Set(options).size < 2);
    if (item < 0) continue;
    throw invalidField(`sections.${section}.items.${item}.options`, "must hold 2 to 10 different choices for a select");
  }
}

export const listProtocols: Handlers["listProtocols"] = async ({ query }, context) => {
  const protocols = (await protocolsOf(context))
    .filter((row) => !query.type || row.type === query.type)
    .filter((row) => !query.active_only || row.is_active)
    .map((row) => summarise(row, row.section_count, row.item_count));
  return { status: 200, body: listEnvelope(context, "protocols", protocols, query) };
};

export const createProtocol: Handlers["createProtocol"] = async ({ body }, context) => {
  checkOptions(body);
  await checkRoom(context, "journal_protocols", sql`type = ${body.type}`);
  const hasRival = (await protocolsOf(context)).some((row) => row.type === body.type && row.is_active);
  const isDefault = body.set_as_default === true && !hasRival;
  if (isDefault) await clearDefault(context, body.type);
  return { status: 201, body: await reply(context, await insertProtocol(context, body, isDefault)) };
};

export const getProtocol: Handlers["getProtocol"] = async ({ params }, context) => ({
  status: 200,
  body: await reply(context, await getOwned(context, "journal_protocols", params.protocol_id)),
});

export const updateProtocol: Handlers["updateProtocol"] = async ({ params, body }, context) => {
  const { id, type } = await getOwned(context, "journal_protocols", params.protocol_id);
  if (body.is_default) await clearDefault(context, type);
  return { status: 200, body: await reply(context, await saveProtocol(context, id, body)) };
};

export const deleteProtocol: Handlers["deleteProtocol"] = async ({ params }, context) => {
  await deleteOwned(context, "journal_protocols", params.protocol_id);
  return { status: 204 };
};
