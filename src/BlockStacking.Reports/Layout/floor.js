// Redraws the stock on a floor plan when its slider moves.
function connectFloor(holder) {
  if (holder.dataset.drawn || !holder.querySelector('input')) return;
  holder.dataset.drawn = 'true';
  const { lanes, frames } = JSON.parse(holder.querySelector('script[type="application/json"]').textContent);
  const slider = holder.querySelector('input');
  const box = ([left, top, right, bottom]) => `M${left} ${top}H${right}V${bottom}H${left}z`;

  // Stacks stand at the back of a lane, so the edge at its mouth moves.
  const covered = ({ edges, opens, depth }, count) => {
    const mouth = { Left: 0, Back: 1, Right: 2, Front: 3 }[opens];
    const back = edges[(mouth + 2) % 4];
    return edges.map((edge, i) => (i === mouth ? back + ((edge - back) * count) / depth : edge));
  };

  slider.addEventListener('input', () => {
    const frame = frames[slider.value];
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
    slider.setAttribute('aria-valuetext', frame.label);
  });
}
