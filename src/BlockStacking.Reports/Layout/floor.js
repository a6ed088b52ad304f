// Redraws the stock on the floor plan beside this script when its slider moves.
(() => {
  const holder = document.currentScript.parentElement;
  const { bays, rows, position, frames } = JSON.parse(holder.querySelector('script[type="application/json"]').textContent);
  const slider = holder.querySelector('input');
  const box = (left, right, [top, bottom]) => `M${left} ${top}H${right}V${bottom}H${left}z`;

  slider.addEventListener('input', () => {
    const frame = frames[slider.value];
    const taken = [];
    const stacks = [];
    frame.stacks.forEach((count, lane) => {
      if (count === 0) return;
      const bay = Math.floor(lane / rows.length);
      const row = rows[lane % rows.length];
      const [left, right] = bays[bay];
      taken.push(box(left, right, row));
      stacks.push(bay % 2 === 0 ? box(left, left + count * position, row) : box(right - count * position, right, row));
    });
    holder.querySelector('.taken').setAttribute('d', taken.join(''));
    holder.querySelector('.stacks').setAttribute('d', stacks.join(''));
    holder.querySelector('.moment').textContent = frame.label;
    slider.setAttribute('aria-valuetext', frame.label);
  });
})();
