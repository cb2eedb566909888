import type { Handlers, Schemas } from "../../../../generated/journal/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { type Envelope, envelope, type JournalContext, pageEnvelope } from "../envelope.ts";
import { getOwned } from "../ownership.ts";
import { sectionsOf } from "../protocols/queries.ts";
import { readPeriod } from "../times.ts";
import { findTrade, sourceIdOf } from "../trades/queries.ts";
import { readAnswers } from "./answers.ts";
import { summariseResponse } from "./present.ts";
import {
  answersOf,
  getResponse,
  insertResponse,
  type ResponseRow,
  removeResponse,
  responsePage,
  saveResponse,
  setAnswers,
} from "./queries.ts";

interface ResponsePath {
  protocol_id: number;
  response_id: number;
}

async function ownResponse(context: JournalContext, path: ResponsePath): Promise<ResponseRow> {
  const protocol = await getOwned(context, "journal_protocols", path.protocol_id);
  return getResponse(context.db, protocol.id, path.response_id);
}

async function reply(
  context: JournalContext,
  path: ResponsePath,
): Promise<Envelope<{ response: Schemas["ProtocolResponse"] }>> {
  const row = await ownResponse(context, path);
  return envelope(context, { response: { ...summariseResponse(row), items: await answersOf(context.db, row.id) } });
}

async function itemsOf(context: JournalContext, protocolId: number): Promise<Schemas["ProtocolItem"][]> {
  return (await sectionsOf(context.db, protocolId)).flatMap(({ items }) => items);
}

/** The trade that a response is stored on. Null and absent pass through. */
async function linkedTradeId(context: JournalContext, tradeNumber?: number | null): Promise<number | null | undefined> {
  if (tradeNumber === undefined || tradeNumber === null) return tradeNumber;
  const trade = await findTrade(context, tradeNumber);
  if (!trade || trade.archived_at)
    throw invalidField("trade_number", "must be one of your trades that is not archived");
  return sourceIdOf(trade);
}

export const listProtocolResponses: Handlers["listProtocolResponses"] = async ({ params, query }, context) => {
  const protocol = await getOwned(context, "journal_protocols", params.protocol_id);
  const { status, limit, offset } = query;
  let tradeIds: number[] | undefined;
  if (query.trade_number) {
    const trade = await findTrade(context, query.trade_number);
    tradeIds = trade ? [trade.id, sourceIdOf(trade)] : [];
  }
  const period = readPeriod(query, context.caller.user.timezone);
  const filter = { protocol, status: status === "all" ? undefined : status, tradeIds, ...period };
  const { rows, total } = await responsePage(context.db, filter, limit, offset);
  return { status: 200, body: pageEnvelope(context, "responses", rows.map(summariseResponse), { offset, total }) };
};

export const createProtocolResponse: Handlers["createProtocolResponse"] = async ({ params, body }, context) => {
  const { db, now } = context;
  const { id: protocol_id } = await getOwned(context, "journal_protocols", params.protocol_id);
  const { status = "completed" } = body;
  const { answers, completionPct } = readAnswers(await itemsOf(context, protocol_id), body.item_values, status);

  const response_id = await insertResponse(db, {
    protocol_id,
    trade_id: await linkedTradeId(context, body.trade_number),
    status,
    completion_pct: completionPct,
    completed_at: status === "completed" ? now : null,
    created_at: now,
    updated_at: now,
  });
  await setAnswers(db, response_id, answers);
  return { status: 201, body: await reply(context, { protocol_id, response_id }) };
};

export const getProtocolResponse: Handlers["getProtocolResponse"] = async ({ params }, context) => ({
  status: 200,
  body: await reply(context, params),
});

export const updateProtocolResponse: Handlers["updateProtocolResponse"] = async ({ params, body }, context) => {
  const { db, now } = context;
  const before = await ownResponse(context, params);
  const stored = Object.fromEntries((await answersOf(db, before.id)).map(({ item_id, value }) => [item_id, value]));
  const { status = before.status, item_values = stored } = body;
  const { answers, completionPct } = readAnswers(await itemsOf(context, before.protocol_id), item_values, status);

  await saveResponse(db, before.id, {
    trade_id: await linkedTradeId(context, body.trade_number),
    status,
    completion_pct: completionPct,
    completed_at: before.completed_at ?? (status === "completed" ? now : null),
    updated_at: now,
  });
  await setAnswers(db, before.id, answers);
  return { status: 200, body: await reply(context, params) };
};

export const deleteProtocolResponse: Handlers["deleteProtocolResponse"] = async ({ params }, context) => {
  await removeResponse(context.db, (await ownResponse(context, params)).id);
  return { status: 204 };
};
