// A file dropped or pasted anywhere goes to the view's file input, where the browser would leave the page to open it.

const findInput = () => document.querySelector('input[type=file]');

async function choose(file) {
  if (!findInput()) {
    document.getElementById('open-test').click();
    await new Promise(resolve => setTimeout(resolve));
  }

  const transfer = new DataTransfer();
  transfer.items.add(file);
  const input = findInput();
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function onDrag(event) {
  if (!event.dataTransfer?.types.includes('Files')) return;

  event.preventDefault();
  document.body.classList.toggle('dragging', event.type === 'dragover');
  const [file] = event.dataTransfer.files;
  if (event.type === 'drop' && file) choose(file);
}

for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, onDrag);
}

addEventListener('paste', event => {
  const [file] = event.clipboardData?.files ?? [];
  // Cells copied from a spreadsheet come as text, and as a picture of them.
  if (!file || file.type.startsWith('image/')) return;

  event.preventDefault();
  choose(file);
});
