// What the page needs from the browser: its address, a worker, focus, drops and downloads.
const GRACE_MS = 400;
let worker, running, latest = 0;

function startWorker() {
  const thread = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  const state = { thread };
  state.ready = new Promise(resolve => {
    state.stop = () => {
      thread.terminate();
      if (worker === state) worker = undefined;
      resolve();
      state.finish?.(null);
    };
    thread.onerror = state.stop;
    thread.onmessage = ({ data }) => {
      if (data.ready) resolve();
      else if ('share' in data) state.report(data.share);
      else state.finish(data.answer);
    };
  });
  return state;
}

// Gives the answer, or null if the worker failed or a newer job came. A job that is nearly done may finish, to spare a restart.
export async function run(request, file, listener) {
  const ticket = ++latest;
  if (running) await Promise.race([running, new Promise(resolve => setTimeout(resolve, GRACE_MS))]);
  if (ticket !== latest) return null;
  if (running) worker?.stop();
  const current = worker ??= startWorker();
  await current.ready;
  if (ticket !== latest || current !== worker) return null;
  const job = running = new Promise(resolve => current.finish = resolve);
  // The view may be gone by the time progress arrives.
  current.report = share => ticket === latest && listener.invokeMethodAsync('Report', share).catch(() => {});
  current.thread.postMessage({ request, file });
  const answer = await job;
  if (running === job) running = undefined;
  return answer;
}

export function cancel() {
  latest++;
  worker?.stop();
}

export function watchAddress(listener) {
  addEventListener('hashchange', () => listener.invokeMethodAsync('AddressChanged', location.hash));
  worker ??= startWorker();
  return location.hash;
}

export function setAddress(fragment, isNewView) {
  history[isNewView ? 'pushState' : 'replaceState'](null, '', location.pathname + (fragment && `#${fragment}`));
}

export const contentWidth = () => document.querySelector('main').clientWidth - 24;

export const focus = id => document.getElementById(id)?.focus();

export function download(name, text) {
  const link = Object.assign(document.createElement('a'), { download: name, href: URL.createObjectURL(new Blob([text], { type: 'text/csv' })) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

// A file dropped anywhere goes to the view's file input, where the browser would leave the page to open it.
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    const input = document.querySelector('input[type=file]');
    if (type !== 'drop' || !input || event.dataTransfer.files.length === 0) return;
    const first = new DataTransfer();
    first.items.add(event.dataTransfer.files[0]);
    input.files = first.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
}
