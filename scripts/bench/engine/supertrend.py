# SuperTrend, as a script would write it: each band depends on its own value on the bar before.
before = close.shift(1)
true_range = np.maximum(high - low, np.maximum((high - before).abs(), (low - before).abs())).values
middle = ((high + low) / 2).values
price = close.values
side = np.zeros(len(df))
atr, upper, lower, direction = 0.0, np.nan, np.nan, -1
for i in range(1, len(df)):
    atr += (true_range[i] - atr) / min(i, 10)
    if i < 10:
        continue
    upper = min(upper, middle[i] + 3 * atr) if price[i - 1] <= upper else middle[i] + 3 * atr
    lower = max(lower, middle[i] - 3 * atr) if price[i - 1] >= lower else middle[i] - 3 * atr
    if price[i] > upper if direction < 0 else price[i] < lower:
        direction = -direction
    side[i] = direction
df["buy"] = side > 0
df["sell"] = side < 0
