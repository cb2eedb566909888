import { copyRow, PAST, type Prepare, reads, sender } from "./subject.ts";

export const signals: Prepare = async ({ url, createUser }, db) => {
  const send = sender(`${url}/signals/api/v1`, { Authorization: `Bearer ${(await createUser()).keys.signals}` });
  const rule = { name: "is_above_sma", timeframe: "1h", params: { window: 2 } };
  const entry = ["TRIGGER", "FILTER"].map((signal_type) => ({ ...rule, signal_type }));
  const create = (): Promise<{ strategy: { id: string } }> =>
    send("/strategies", { name: "Rise", asset: "BTC", entry });
  const { id } = (await create()).strategy;
  return {
    // Only archived strategies can pile up: the others have a limit.
    grow: (count) =>
      copyRow(db, "signal_strategies", count, {
        id: "gen_random_uuid()",
        status: "'archived'",
        archived_at: PAST,
      }),
    requests: {
      ...reads(send, ["/strategies", "/strategies?include_archived=true", `/strategies/${id}`]),
      "create a strategy": create,
    },
  };
};
