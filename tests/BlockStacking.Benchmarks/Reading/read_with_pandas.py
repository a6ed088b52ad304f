"""The same sum as `blockstack plan`, in pandas: the best depth for a log of movements, stacked 3 high with an aisle of 3."""
import sys

import numpy
import pandas

log = pandas.read_csv(sys.argv[1], parse_dates=["time"], dtype={"sku": "category", "direction": "category"})
if "direction" in log:
    log["quantity"] = numpy.where(log["direction"] == "in", log["quantity"], -log["quantity"]).astype(int)
if not log["time"].is_monotonic_increasing:
    log = log.sort_values("time", kind="stable")
by_sku = log.groupby("sku", observed=True)
level = by_sku["quantity"].cumsum().to_numpy()
until = by_sku["time"].shift(-1).fillna(log["time"].max())
seconds_at_level = numpy.bincount(level, weights=(until - log["time"]).dt.total_seconds().to_numpy())
levels = numpy.arange(len(seconds_at_level))
floor = {depth: (numpy.ceil(levels / (3 * depth)) * seconds_at_level).sum() * (depth + 1.5) for depth in range(1, 51)}
print(f"Make lanes {min(floor, key=floor.get)} deep")
