const HEADER =
  "Instrument,Action,Quantity,Price,Time,ID,E/X,Position,Order ID,Name,Commission,Rate,Account,Connection,";
const CONTRACTS = ["MES MAR25", "MNQ MAR25", "MCL APR25", "MGC APR25"];
const SECONDS_BETWEEN_FILLS = 300;

/** A NinjaTrader export in which every two fills make a trade: the most trades that so many fills can give. */
export function executionsFile(fills: number): string {
  const lines = [HEADER];
  for (let fill = 0; fill < fills; fill += 1) {
    const trade = Math.floor(fill / 2);
    const entry = fill % 2 === 0;
    const at = new Date(Date.UTC(2024, 0, 2) + fill * SECONDS_BETWEEN_FILLS * 1000);
    const time = `${at.getUTCMonth() + 1}/${at.getUTCDate()}/${at.getUTCFullYear()} ${at.toISOString().slice(11, 19)}`;
    const id = fill.toString(16).padStart(32, "a");
    const action = entry === trade % 3 > 0 ? "Buy" : "Sell";
    const price = (5000 + ((fill * 37) % 400) / 4).toFixed(2);
    const cells = [CONTRACTS[trade % 4], action, 1 + (trade % 5), price, time, `${fill}x${id.slice(6)}`];
    lines.push(`${cells},${entry ? "Entry" : "Exit"},-,${id},Order,$0.62,1,Sim101,Demo,`);
  }
  return lines.join("\n");
}
