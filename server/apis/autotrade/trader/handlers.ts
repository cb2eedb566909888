import type { Handlers } from "../../../../generated/autotrade/handlers.ts";
import { requireWallet, tradingWallet } from "../wallets/queries.ts";
import { readDiary } from "./diary.ts";
import { changeSettings, settingsOf } from "./settings.ts";

export const getSettings: Handlers["getSettings"] = async (_, context) => ({
  status: 200,
  body: { data: await settingsOf(context, await tradingWallet(context)) },
});

export const updateSettings: Handlers["updateSettings"] = async ({ body }, context) => ({
  status: 200,
  body: { data: await changeSettings(context, context.caller.user, body) },
});

export const getDiaryLogs: Handlers["getDiaryLogs"] = async ({ query }, context) => {
  const { db, caller } = context;
  const wallet = await (query.walletId ? requireWallet(db, query.walletId, caller.user.id) : tradingWallet(context));
  return { status: 200, body: await readDiary(db, wallet, query) };
};
