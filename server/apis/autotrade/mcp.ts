import type { Schemas } from "../../../generated/autotrade/handlers.ts";
import type { HeaderArgument, McpRules, ToolReply } from "../../http/mcp/rules.ts";
import { PAYMENT_HEADER, proofSchema } from "./conversations/overage.ts";

const payment: HeaderArgument = {
  schema: {
    ...proofSchema,
    description: "Proof of payment, for a retry after `paymentSupport` came back.",
    properties: {
      ...proofSchema.properties,
      // Some models' providers refuse a whole list of tools in which a pattern has `\p{…}`. The handler checks it.
      paymentId: { type: "string", minLength: 1, maxLength: 200 },
      header: { type: "string", enum: [PAYMENT_HEADER] },
    },
  },
  // Base64, since an id may hold characters that a header cannot.
  toHeaders: (proof) => ({ [PAYMENT_HEADER]: Buffer.from(JSON.stringify(proof)).toString("base64") }),
};

/** A tool's caller sees no headers, so what they say about payment joins the result. */
function withPayment({ status, headers, body }: ToolReply): unknown {
  const settlement = headers["PAYMENT-RESPONSE"];
  if (settlement) return { ...(body as object), payment: JSON.parse(Buffer.from(settlement, "base64").toString()) };
  if (status !== 402) return body;
  const { error } = body as Schemas["Error"];
  const instructions =
    "Pay one of the options to the recipient with send_tokens. Then repeat this call with " +
    "payment: {recipient, asset, amount, paymentId, txSignature}, where paymentId is an id of your own, used once.";
  return { error, paymentSupport: { ...error.details, header: PAYMENT_HEADER, instructions } };
}

export const mcp: McpRules = {
  keyIn: ({ status, body }, { id }) =>
    id === "signup" && status === 200 ? (body as { data: Schemas["Registered"] }).data.apiKey : undefined,
  headerArguments: (operation): Record<string, HeaderArgument> => (operation.response(402) ? { payment } : {}),
  result: withPayment,
};
