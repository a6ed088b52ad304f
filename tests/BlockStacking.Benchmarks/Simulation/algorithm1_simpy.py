"""Algorithm 1 for one SKU in SimPy, rerun for each depth: what a researcher would write without this library.

Each line of standard input is a request in JSON, and is answered with the mean lanes at each depth.
"""
import json
import random
import sys

import simpy


class Floor:
    """One SKU's lanes, and the lane-time and pallet-time from which every waste follows."""

    def __init__(self, env: simpy.Environment, capacity: int, warm_up: float) -> None:
        self.env, self.capacity, self.counted = env, capacity, warm_up
        self.lanes: list[int] = []
        self.stock = self.waiting = 0
        self.lane_time = self.pallet_time = 0.0

    def count(self) -> None:
        elapsed = self.env.now - self.counted
        if elapsed > 0:
            self.lane_time += elapsed * len(self.lanes)
            self.pallet_time += elapsed * self.stock
            self.counted += elapsed

    def store(self) -> None:
        if self.waiting:
            self.waiting -= 1
            return
        self.count()
        if not self.lanes or self.lanes[-1] == self.capacity:
            self.lanes.append(0)
        self.lanes[-1] += 1
        self.stock += 1

    def ship(self) -> None:
        if not self.lanes:
            self.waiting += 1
            return
        self.count()
        self.lanes[-1] -= 1
        self.stock -= 1
        if self.lanes[-1] == 0:
            self.lanes.pop()


def mean_lanes(job: dict, depth: int, replication: int) -> float:
    env = simpy.Environment()
    warm_up = job["warm_up"] * job["horizon"]
    floor = Floor(env, job["stack_height"] * depth, warm_up)
    dice = random.Random(replication)
    triangular, exponential = dice.triangular, dice.expovariate if job["exponential"] else None
    arrival_gap, demand_gap = job["arrival_gap"], job["demand_gap"]

    def stream(count: int, gap: float, spread: float, move):
        low, high = gap * (1 - spread), gap * (1 + spread)
        for _ in range(count):
            if gap:
                yield env.timeout(exponential(1 / gap) if exponential else triangular(low, high))
            move()

    def cycles():
        while True:
            batch = max(1, round(job["batch"] * triangular(1 - job["batch_spread"], 1 + job["batch_spread"])))
            head_start = batch - int(batch * demand_gap / arrival_gap + 1e-9) if arrival_gap > demand_gap else 0
            yield env.process(stream(head_start, arrival_gap, job["production_spread"], floor.store))
            yield env.process(stream(batch - head_start, arrival_gap, job["production_spread"], floor.store)) & env.process(
                stream(batch, demand_gap, job["demand_spread"], floor.ship))

    env.process(cycles())
    env.run(until=job["horizon"])
    floor.count()
    return floor.lane_time / (job["horizon"] - warm_up)


for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps([mean_lanes(request, depth, request["replication"]) for depth in request["depths"]]), flush=True)
