import type { Handlers } from "../../../../generated/brokerage/handlers.ts";

export const getConfiguration: Handlers["getConfiguration"] = async () => ({
  status: 200,
  body: { no_shorting: false },
});
