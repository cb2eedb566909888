const TREASURIES = new Set(["ZT", "ZF", "ZN", "TN", "ZB", "UB"]);
const GRAINS = new Set(["ZC", "ZW", "KE", "ZS", "ZO", "XC", "XW", "XK", "MZC", "MZW", "MZS"]);
/** The third digit of a Treasury quote is the first decimal of its eighths of a 32nd: 2 is .25, 7 is .75. */
const EIGHTHS_BY_DIGIT = "01235678";

/** Reads the exchange's fractions: `110'165` is 110 and 16.5/32 for a Treasury, `450'2` is 450 and 2/8 for a grain. */
export function parseFractionalQuote(root: string, quote: string): string | undefined {
  const treasury = TREASURIES.has(root) && /^(\d{1,3})['-]([0-2]\d|3[01])([0-35-8]?)$/.exec(quote);
  // Sums of powers of two, so a float holds them exactly.
  if (treasury)
    return String(Number(treasury[1]) + (Number(treasury[2]) + EIGHTHS_BY_DIGIT.indexOf(treasury[3]) / 8) / 32);
  const grain = GRAINS.has(root) && /^(\d{1,4})'([0-7])$/.exec(quote);
  return grain ? String(Number(grain[1]) + Number(grain[2]) / 8) : undefined;
}
