// A preview has a button for each column and each row. Each set is one stop for Tab, and the arrows move within it.

function placeAfter(key, place, count) {
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowUp':
      return Math.max(0, place - 1);
    case 'ArrowRight':
    case 'ArrowDown':
      return Math.min(count - 1, place + 1);
    case 'Home':
      return 0;
    case 'End':
      return count - 1;
    default:
      return null;
  }
}

addEventListener('keydown', event => {
  const group = event.target.closest?.('[data-arrows]');
  if (!group || event.altKey || event.metaKey) return;

  const buttons = [...group.querySelectorAll('button')];
  const place = placeAfter(event.key, buttons.indexOf(event.target), buttons.length);
  if (place === null) return;

  event.preventDefault();
  buttons[place].focus();
});

// A click on a cell of data is a click on the button of its column, or of its row.
addEventListener('click', event => {
  const cell = event.target.closest?.('.preview tr:is(.data, .names) td');
  if (!cell) return;

  const preview = cell.closest('.preview');
  const line = preview.dataset.clicks === 'rows' ? cell.parentElement : null;
  const owner = line ?? preview.querySelector('thead tr').cells[cell.cellIndex];
  const click = new MouseEvent('click', { bubbles: true, shiftKey: event.shiftKey });
  owner.querySelector('button')?.dispatchEvent(click);
});
