// The service worker: answers requests from the saved copy (copy.js), and orders from the pages.
// It is registered only when a reader saves, and docs/offline.md explains its rules.

// How long a weak network may take, in milliseconds, before the saved copy is used.
const WAIT_FOR_VERSION = 2000;
const WAIT_FOR_PAGE = 5000;

let saving = null;
let failure = null;
let orders = Promise.resolve();

const inTurn = (order) => (orders = orders.catch(() => {}).then(order));
const within = (time, promise) =>
  Promise.race([promise, new Promise((resolve) => setTimeout(resolve, time))]);

/** The server's build; "" if it has no version file, and undefined if it gives no answer. */
async function askServer() {
  const response = await fetch(`${ROOT}offline/build.json`, { cache: "no-store" }).catch(() => null);
  if (response?.status === 404) return "";
  const build = await response?.json().then((version) => version.build).catch(() => undefined);
  if (build === SETTINGS.unstamped) {
    // An editor's preview now runs at this address.
    saving?.stop.abort();
    await inTurn(removeEverything);
  } else if (build && build !== (await read("newest"))) {
    await write("newest", build).catch(() => {});
  }
  return build;
}

function save(edition) {
  const job = { edition, progress: 0, stop: new AbortController() };
  saving = job;
  failure = null;
  return inTurn(async () => {
    const attempt = () => saveCopy(edition, job.stop.signal, (part) => (job.progress = part));
    try {
      // Files that do not match their list mean that the site was replaced meanwhile.
      await attempt().catch((error) => (error.message === "mismatch" ? attempt() : Promise.reject(error)));
    } catch (error) {
      const cause = { QuotaExceededError: "space", Error: "server" }[error.name] ?? "network";
      if (!job.stop.signal.aborted) failure = { edition, cause };
    }
    await within(WAIT_FOR_VERSION, askServer());
    if (saving === job) saving = null;
  });
}

/** Start on a newer build, or mend the copy. Earlier builds stay while a tab may need them. */
async function refresh(event, pageBuild) {
  const asked = askServer();
  event.waitUntil(asked);
  const online = await within(WAIT_FOR_PAGE, asked);
  const copy = await read("copy");
  if (online === SETTINGS.unstamped || saving) return online;
  if (online && copy && (online !== copy.build || !(await isWhole(copy)))) {
    if (!saving) event.waitUntil(save(""));
  } else if ((await self.clients.matchAll()).length <= 1) {
    await inTurn(async () => dropCachesBut([pageBuild, (await read("copy"))?.build, await read("newest")]));
  }
  return online;
}

async function report(edition) {
  // Read first, so that a save which ends meanwhile is not reported without its result.
  const job = saving;
  const copy = await read("copy");
  const held = Boolean(copy?.editions[edition]);
  const whole = held && (await isWhole(copy));
  const isMine = failure && (failure.edition === edition || (held && !failure.edition));
  return {
    isBusy: Boolean(job),
    progress: job && (job.edition === edition || (held && !job.edition)) ? job.progress : null,
    saved: whole ? { build: copy.build, at: copy.at } : null,
    lost: held && !whole,
    newest: await read("newest"),
    failure: isMine ? failure.cause : "",
  };
}

async function obey(event) {
  const { order, edition, build } = event.data;
  let online;
  if (order === "save" && saving?.edition !== edition) event.waitUntil(save(edition));
  if (order === "refresh") online = await refresh(event, build);
  if (order === "remove") {
    saving?.stop.abort();
    await inTurn(() => removeEdition(edition));
    failure = null;
  }
  return { ...(await report(edition)), online };
}

/** The path of a file in the copy, also as hosts write it that drop ".html". */
function savedPath(copy, path) {
  const spellings = [path, `${path}.html`, `${path}index.html`];
  return spellings.find((spelling) => copy?.files.includes(spelling));
}

async function notSaved() {
  const copy = await read("copy");
  const editions = copy && (await isWhole(copy)) ? Object.entries(copy.editions) : [];
  const asText = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const links = editions.map(([key, { name }]) =>
    `<li><a href="${asText(address(`${key}/index.html`))}">${asText(name)}</a></li>`);
  const page = SETTINGS.notSavedPage.replace("<ul></ul>", () => `<ul>${links.join("")}</ul>`);
  return new Response(page, { status: 503, headers: { "Content-Type": "text/html;charset=utf-8" } });
}

/** A saved page, unless the server answers in time that it has another build. */
async function openPage(event, path) {
  const copy = await read("copy");
  const name = savedPath(copy, path);
  const saved = name && (await cached(copy.build, name));
  const fromServer = (cache) => fetch(new Request(event.request, { cache })).catch(() => undefined);
  if (!saved) return (await within(4 * WAIT_FOR_PAGE, fromServer("no-cache"))) ?? notSaved();
  const asked = askServer();
  event.waitUntil(asked);
  const online = await within(WAIT_FOR_VERSION, asked);
  if (online === undefined || online === copy.build) return saved;
  if (online === SETTINGS.unstamped) return (await fromServer("reload")) ?? notSaved();
  const fresh = await within(WAIT_FOR_PAGE, fromServer("reload"));
  return fresh && fresh.status < 500 ? fresh : saved;
}

/** Scripts, styles and data name their build in the address, and get no other from here. */
async function openFile(request, path, build) {
  if (build) return (await cached(build, path)) ?? fetch(request);
  const saved = async () => cached((await read("copy"))?.build, path);
  if (request.destination === "image") return (await saved()) ?? fetch(request);
  return fetch(request).catch(async () => (await saved()) ?? Response.error());
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("message", (event) => {
  const answer = obey(event).catch(() => ({ progress: null, failure: "blocked" }));
  event.waitUntil(answer.then((state) => event.ports[0].postMessage(state)));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  const url = new URL(request.url);
  let path;
  try {
    path = decodeURIComponent(url.pathname.slice(new URL(ROOT).pathname.length));
  } catch {
    return;
  }
  const isPage = request.mode === "navigate";
  event.respondWith(isPage ? openPage(event, path) : openFile(request, path, url.searchParams.get("v")));
});
