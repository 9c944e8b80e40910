// Runs one job at a time in the worker. A newer job takes the place of an older one.

// A job that is nearly done may finish, to spare the worker a restart.
const GRACE_MS = 400;

// A job that ends this soon shows no drafts, which would only flicker.
const DRAFT_DELAY_MS = 500;

const delay = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

function deferred() {
  let resolve;
  const promise = new Promise(given => {
    resolve = given;
  });
  return { promise, resolve };
}

class Engine {
  isStopped = false;

  // The promise of the running job's answer.
  running = null;

  #thread = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  #start = deferred();
  #job = null;

  constructor() {
    this.#thread.onerror = () => this.stop();
    this.#thread.onmessage = ({ data }) => this.#receive(data);
  }

  get ready() {
    return this.#start.promise;
  }

  run(message, onNews) {
    this.#job = { onNews, ...deferred() };
    this.running = this.#job.promise;
    this.#thread.postMessage(message);
    return this.running;
  }

  stop() {
    this.isStopped = true;
    this.#thread.terminate();
    this.#start.resolve();
    this.#finish(null);
  }

  #receive(message) {
    if (message.isReady) {
      this.#start.resolve();
    } else if ('answer' in message) {
      this.#finish(message.answer);
    } else {
      this.#job?.onNews(message);
    }
  }

  #finish(answer) {
    this.#job?.resolve(answer);
    this.#job = null;
    this.running = null;
  }
}

let engine = new Engine();
let latest = 0;

// Passes a job's progress and drafts to its view, for as long as the job is wanted.
function newsFor(listener, isWanted) {
  const patience = delay(DRAFT_DELAY_MS);
  let newestDraft;

  function tell(method, value) {
    // The view may be gone by now.
    if (isWanted()) listener.invokeMethodAsync(method, value).catch(() => {});
  }

  return async ({ share, draft }) => {
    if (draft === undefined) {
      tell('ShowProgress', share);
      return;
    }
    newestDraft = draft;
    await patience;
    if (draft === newestDraft) tell('ShowDraft', draft);
  };
}

// Gives the answer, or null if the worker failed or a newer job came.
export async function run(request, bytes, listener) {
  const ticket = ++latest;
  if (engine.running) await Promise.race([engine.running, delay(GRACE_MS)]);
  if (ticket !== latest) return null;

  if (engine.running) engine.stop();
  if (engine.isStopped) engine = new Engine();
  await engine.ready;
  if (ticket !== latest || engine.isStopped) return null;

  const isWanted = () => ticket === latest && engine.running !== null;
  return engine.run({ request, bytes }, newsFor(listener, isWanted));
}

export function cancel() {
  latest++;
  engine.stop();
}
