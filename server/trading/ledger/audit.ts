import { sql } from "kysely";
import type { Db } from "../../runtime/database/schema.ts";
import { BORROWER_PREFIX, ISSUER_PREFIX } from "./accounts.ts";

/**
 * Recomputes the books from their entries, in one snapshot, and describes up to 100 faults. None means that each
 * transfer sums to zero in each asset, each balance is the sum of its entries, only a borrower was ever overdrawn, and
 * what is held of each asset is exactly what was issued.
 */
export async function audit(db: Db): Promise<string[]> {
  const { rows } = await sql<{ fault: string }>`
    with held as (select * from ledger_entries where not starts_with(owner, ${ISSUER_PREFIX}))
    select format('Transfer %s is out of balance by %s %s', transfer_id, sum(amount), asset) as fault
    from ledger_entries group by transfer_id, asset having sum(amount) <> 0
    union all
    select format('%s holds %s %s, but its entries sum to %s', owner, coalesce(balance, 0), asset, coalesce(total, 0))
    from ledger_accounts
    full join (select owner, asset, sum(amount) as total from held group by owner, asset) totals using (owner, asset)
    where coalesce(balance, 0) <> coalesce(total, 0)
    union all
    select format('Transfer %s left %s with %s %s, recorded as %s', transfer_id, owner, running, asset, balance_after)
    from (select *, sum(amount) over (partition by owner, asset order by transfer_id) as running from held) steps
    where (running < 0 and not starts_with(owner, ${BORROWER_PREFIX})) or running is distinct from balance_after
    union all
    select format('What is held of %s differs by %s from what was issued', asset, trim_scale(sum(amount)))
    from (
      select asset, balance as amount from ledger_accounts
      union all select asset, amount from ledger_entries where starts_with(owner, ${ISSUER_PREFIX})
    ) supply group by asset having sum(amount) <> 0
    limit 100`.execute(db);
  return rows.map((row) => row.fault);
}
