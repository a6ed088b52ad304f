// Puts a slider under a floor plan, which redraws its stock at each moment.
function connectFloor(holder) {
  const data = holder.querySelector('script[type="application/json"]');
  if (!data || holder.querySelector('.slider-controls')) return;
  const { lanes, frames, peak } = JSON.parse(data.textContent);
  const box = ([left, top, right, bottom]) => `M${left} ${top}H${right}V${bottom}H${left}z`;

  // Stacks stand at the back of a lane, so the edge at its mouth moves.
  const covered = ({ edges, opens, depth }, count) => {
    const mouth = { Left: 0, Back: 1, Right: 2, Front: 3 }[opens];
    const back = edges[(mouth + 2) % 4];
    return edges.map((edge, i) => (i === mouth ? back + ((edge - back) * count) / depth : edge));
  };

  function show(index) {
    const frame = frames[index];
    const taken = [];
    const stacks = [];
    frame.stacks.forEach((count, lane) => {
      if (count === 0) return;
      taken.push(box(lanes[lane].edges));
      stacks.push(box(covered(lanes[lane], count)));
    });
    holder.querySelector('.taken').setAttribute('d', taken.join(''));
    holder.querySelector('.stacks').setAttribute('d', stacks.join(''));
    holder.querySelector('.moment').textContent = frame.label;
  }

  holder.append(sliderControls('Step through time', frames, peak, show));
}
