// The settings live in the address's fragment.

// Marks the entries of the history that the present settings made, to tell going back from following a link.
let visit;

function beginVisit() {
  visit = Math.random();
  history.replaceState(visit, '');
}

function addressOf(fragment) {
  const page = location.pathname + location.search;
  return fragment ? `${page}#${fragment}` : page;
}

export function watchAddress(listener) {
  addEventListener('hashchange', () => {
    if (history.state === visit) {
      listener.invokeMethodAsync('ReturnToView', location.hash);
      return;
    }
    beginVisit();
    listener.invokeMethodAsync('OpenLink', location.hash);
  });
  beginVisit();
  return location.hash;
}

export function pushAddress(fragment) {
  history.pushState(visit, '', addressOf(fragment));
}

export function replaceAddress(fragment) {
  history.replaceState(visit, '', addressOf(fragment));
}
