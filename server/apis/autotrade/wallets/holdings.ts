import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { Exact } from "../../../trading/exact.ts";
import { balancesOf } from "../../../trading/ledger/accounts.ts";
import { idNamed } from "../identifiers.ts";
import type { Wallet } from "../tables.ts";
import { type Amount, SOL, toBaseUnits, tokenAt } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { heldIn, ledgerOwner } from "./queries.ts";

export async function amountsIn({ db }: Context, { address }: Pick<Wallet, "address">): Promise<Amount[]> {
  return [...(await balancesOf(db, ledgerOwner(address)))].map(([mint, quantity]) => ({
    token: tokenAt(mint),
    quantity,
  }));
}

/** The vendor's bar for switching the auto-trader on, and for deploying to the arena. */
export async function requireOneSol({ db }: Context, wallet: Wallet, purpose: string): Promise<void> {
  const held = await heldIn(db, wallet, SOL);
  if (held.lt(1))
    throw new Failure("invalid", `${purpose} needs at least 1 SOL in the trading wallet, which holds ${held}.`);
}

function text(value: Exact | undefined): string | null {
  return value?.toSignificantDigits(18).toFixed() ?? null;
}

/** The most valuable first. */
export async function holdingsOf(
  context: Context,
  wallet: Pick<Wallet, "id" | "address">,
): Promise<Schemas["Holding"][]> {
  const holdings: Schemas["Holding"][] = [];
  for (const { token, quantity } of await amountsIn(context, wallet)) {
    const price = await priceOf(context, token);
    const solPrice = await priceOf(context, SOL);
    const inSol = solPrice && price?.usd.div(solPrice.usd);
    holdings.push({
      id: idNamed(`holding ${wallet.id} ${token.mint}`),
      tokenAddress: token.mint,
      tokenSymbol: token.symbol,
      chain: "solana",
      decimals: token.decimals,
      assetClass: token.assetClass,
      totalHoldings: toBaseUnits(token, quantity),
      uiAmount: quantity.toFixed(),
      tokenUSDPrice: text(price?.usd),
      tokenSolPrice: text(inSol),
      totalUSDval: text(price?.usd.times(quantity)),
      totalSolval: text(inSol?.times(quantity)),
      source: price?.source ?? null,
      updatedAt: context.now.toISOString(),
    });
  }
  return holdings.sort((a, b) => Number(b.totalUSDval) - Number(a.totalUSDval));
}
