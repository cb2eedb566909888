import { expect, it } from "vitest";
import { ok, useServer } from "../../support/server.ts";
import { createBot } from "./bot.ts";

const server = useServer({ settings: { TRADEFLOOR_PREDICTIONS_ACCESS: "manual" } });

it("goes from requested to approved, funded and enabled, with each flag true for its own reason", async () => {
  const { user, account, submit } = await createBot(server);
  const params = { path: { userId: user.id } };
  const change = (by: typeof user.platform, body: object) =>
    by.PATCH("/v1/users/{userId}/predictions-account", { params, body });
  const fund = (by: typeof user.platform, body = {}) =>
    by.POST("/v1/users/{userId}/predictions-account/funds", { params, body });
  const state = async () => [
    (await submit({ marketId: "fictional-orbexin-phase-3", action: "BUY_YES", amountUsd: 1 })).response.status,
    ...Object.entries((await account()).readiness).flatMap(([flag, value]) => (value === true ? flag : [])),
  ];

  await ok(change(user.platform, { access: "requested" }));
  expect((await change(user.platform, { access: "approved" })).response.status).toBe(403);
  expect((await account()).account).toMatchObject({ status: "pending", apiTradingEnabled: false });
  expect(await state()).toEqual([403, "needsAdminApproval", "needsWebSetup", "needsFunds", "needsTradingSetup"]);
  await ok(change(server.admin, { access: "approved" }));
  expect(await state()).toEqual([403, "needsWebSetup", "needsFunds", "needsTradingSetup"]);
  await ok(change(user.platform, { tradingEnabled: true }));
  expect(await state()).toEqual([400, "needsWebSetup", "needsFunds"]);

  expect((await fund(user.platform, { amountUsd: 5 })).response.status).toBe(403);
  expect((await ok(fund(user.platform))).cashUsd).toBe(1000);
  expect((await fund(user.platform)).response.status).toBe(409);
  expect((await ok(fund(server.admin, { amountUsd: 0.5 }))).cashUsd).toBe(1000.5);
  expect(await state()).toEqual([202, "canTrade"]);
});
