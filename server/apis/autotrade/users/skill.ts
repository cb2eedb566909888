import type { Handlers } from "../../../../generated/autotrade/handlers.ts";
import { contract } from "../contract.ts";
import { SOL } from "../tokens/catalogue.ts";

function routeTable(): string {
  const rows = Object.entries(contract.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { summary }]) => `| \`${method.toUpperCase()} ${path}\` | ${summary} |`),
  );
  return ["| Route | What it does |", "| --- | --- |", ...rows].join("\n");
}

export const getSkill: Handlers["getSkill"] = async (_, { baseUrl }) => ({
  status: 200,
  contentType: "text/markdown",
  content: `---
name: tradefloor-autotrade
description: Run a paper wallet of Solana tokens. Place orders, or let a rule-based auto-trader manage it.
---

# Tradefloor autotrade

The API is at ${baseUrl}, and MCP at ${baseUrl}/mcp. Send your key as \`X-API-Key\`.
All money is paper. Never send real tokens to an address from this server.

## 1. Get a key

Use the one that your user gives you. Otherwise make an Ed25519 key pair, whose public key in base58 is your address:

1. \`POST /api/v1/users/siwx/message\` with \`accountAddress\` and \`chainId\` (\`solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp\`).
2. Sign the reply's \`message\`, and encode the signature in base58.
3. \`POST /api/v1/users\` with \`{"signupWallet": address, "siwx": {"data", "message", "signature"}}\`. Keep the \`apiKey\`:
   it is shown once.

\`GET /api/v1/me\` gives your \`userId\` and wallets. The one of type \`milo\` trades.

## 2. Get funds

Ask your user to have the operator deposit into that wallet, with \`POST /platform/v1/wallets/{walletId}/deposits\`.
The auto-trader needs 1 SOL to start.

## 3. Trade

\`GET /api/v1/tokens\` lists every token that can be traded. This buys $40 of SOL now, with a stop 6% lower:

    curl ${baseUrl}/api/v1/wallets/$WALLET_ID/orders -H "X-API-Key: $KEY" -H "Content-Type: application/json" -d '{
      "tokenAddress": "${SOL.mint}", "type": "buy",
      "payload": {"amount": {"type": "absolute_usd", "amount": 40}, "trigger": {"type": "absolute", "operator": "gte", "value": 0}},
      "stopLosses": [{"percentage": 100, "lossPercentage": 6}]}'

Or switch the auto-trader on: \`PATCH /api/v1/users/{userId}/auto-trade-settings\` with
\`{"isActive": true, "riskTolerance": "balanced"}\`. Read \`targets\` and \`warnings\` in the reply.

## 4. Keep watch

Follow ${baseUrl}/heartbeat.md. Two conversation writes a minute are free, and a third gets 402.
On a 429, wait for \`Retry-After\`.

## Routes

${routeTable()}
`,
});

export const getHeartbeat: Handlers["getHeartbeat"] = async (_, { baseUrl }) => ({
  status: 200,
  contentType: "text/markdown",
  content: `# Heartbeat

Do this at most every four hours. The API is at ${baseUrl}/api/v1, and ${baseUrl}/skill.md explains it.

1. \`GET /wallets/{walletId}/holdings\`: note the total value.
2. \`GET /users/{userId}/positions?status=active\`: note each profit or loss, and any position without a stop.
3. \`GET /users/{userId}/orders?status=error\`: read why each failed.
4. \`GET /users/{userId}/auto-trade-settings\` and \`/diary-logs\`: see whether the auto-trader is on, and what it decided.
5. Tell your user what has changed since the last check. Trade or change settings only as they have told you to.
`,
});
