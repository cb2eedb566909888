// The description of a number must hold one of these. "Price", "amount", "rate" and "score" are not among them, since
// each leaves the reader to guess.
const UNITS = {
  money: "USDC?|SOL|dollars?|cents|currency|lamports|credits|bones",
  size: "shares|coins|tokens|contracts|lots|units?|points?|ticks?|pips",
  proportion: "percent(age)?|fraction|basis points|ratio|multiple|divided by|standard deviations",
  time: "(milli|micro|nano)?seconds|minutes|hours|days|weeks|months|years|bars",
  data: "bytes|characters|pixels",
  count: "how many|number of|count of",
  scale: String.raw`from -?[\d.,]+ (\(.+?\) )?to -?[\d.,]+`,
  // Numbers that name or order things, and measure nothing.
  label: "ids?|(trade|line|version|sequence|serial) numbers?|count(s|ed|ing) from [01]|HTTP status",
};

const UNIT = new RegExp(String.raw`\b(${Object.values(UNITS).join("|")})\b`, "i");

/** "No unit" passes too, for a seed or a sort order. @param {string} description @returns {boolean} */
export function namesUnit(description) {
  return UNIT.test(description.replaceAll(/\s+/g, " "));
}
