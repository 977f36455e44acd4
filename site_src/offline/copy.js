// The saved copy: one cache for each build, and one record that says what is saved. The record is
// written last and in one step, so a save that stops half-way changes nothing.
/* oxlint-disable no-unused-vars -- worker.js follows in the same script. */
const ROOT = self.registration.scope;
const PREFIX = `sodb ${ROOT} `;
const RECORDS = `${PREFIX}records`;
const FETCHES_AT_ONCE = 6;
const LONGEST_FETCH = 120_000;

const address = (path) => ROOT + path.split("/").map(encodeURIComponent).join("/");
const cached = (build, path) =>
  caches.match(address(path), { cacheName: PREFIX + build }).catch(() => undefined);

/** The records are "copy", {build, at, files, editions}, and "newest", the last build seen. */
const read = (name) => cached("records", name).then((found) => found?.json()).catch(() => undefined);

async function write(name, value) {
  await (await caches.open(RECORDS)).put(address(name), new Response(JSON.stringify(value)));
}

/** A browser that is short of space may drop files without notice. */
async function isWhole(copy) {
  if (!(await caches.has(PREFIX + copy.build))) return false;
  const held = new Set((await (await caches.open(PREFIX + copy.build)).keys()).map((r) => r.url));
  return copy.files.every((path) => held.has(address(path)));
}

/** The body of a file, never from the HTTP cache. */
async function download(url, signal) {
  const stop = new AbortController();
  const abort = () => stop.abort();
  const timer = setTimeout(abort, LONGEST_FETCH);
  signal.throwIfAborted();
  signal.addEventListener("abort", abort);
  try {
    const response = await fetch(url, { cache: "no-store", signal: stop.signal });
    if (!response.ok) throw new Error("mismatch");
    return await response.blob();
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
  }
}

async function hasDigest(blob, digest) {
  const bytes = new Uint8Array(await crypto.subtle.digest("SHA-256", await blob.arrayBuffer()));
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("").startsWith(digest);
}

/** Put a file in the build's cache, if it is the very file that the build lists. */
async function store(cache, build, [path, digest], earlier, signal) {
  if (await cache.match(address(path))) return;
  let body = earlier && (await (await cached(earlier.build, path))?.blob());
  if (!body || !(await hasDigest(body, digest))) {
    body = await download(`${address(path)}?v=${build}`, signal);
    if (!(await hasDigest(body, digest))) throw new Error("mismatch");
  }
  const type = /\.(html|js|css)$/.test(path) ? `${body.type.split(";")[0]};charset=utf-8` : body.type;
  await cache.put(address(path), new Response(body, { headers: { "Content-Type": type } }));
}

/** What was saved, as the new build has it. Who saved the latest edition also gets its successor. */
function editionsToSave(listing, earlier, added) {
  const keys = new Set();
  for (const [key, { isLatest }] of Object.entries({ ...earlier?.editions, ...added })) {
    const latest = listing.latest[key.split("/")[0]];
    if (listing.editions[key]) keys.add(key);
    if (latest && (isLatest || !listing.editions[key])) keys.add(latest);
  }
  return Object.fromEntries([...keys].map((key) => [key, {
    name: listing.editions[key].name,
    files: Object.keys(listing.editions[key].files),
    isLatest: Object.values(listing.latest).includes(key),
  }]));
}

const filesOf = (shared, editions) =>
  [...new Set([...shared, ...Object.values(editions).flatMap((edition) => edition.files)])];

/** Bring the copy up to the server's build, with one more `edition` if that is given. */
async function saveCopy(edition, signal, onProgress) {
  const earlier = await read("copy");
  const listing = JSON.parse(await (await download(`${ROOT}offline/files.json`, signal)).text());
  const editions = editionsToSave(listing, earlier, edition ? { [edition]: {} } : {});
  if (!Object.keys(editions).length) throw new Error("mismatch");
  const digests = Object.assign({}, listing.shared, ...Object.values(listing.editions).map((e) => e.files));
  const shared = Object.keys(listing.shared);
  const files = filesOf(shared, editions);
  const queue = files.map((path) => [path, digests[path]]);
  const cache = await caches.open(PREFIX + listing.build);
  let done = 0;
  let failure = null;
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, async () => {
    while (queue.length && !failure) {
      await store(cache, listing.build, queue.pop(), earlier, signal).then(
        () => onProgress(++done / files.length),
        (error) => (failure ??= error),
      );
    }
  }));
  if (failure?.name === "QuotaExceededError" && listing.build !== earlier?.build) {
    await caches.delete(PREFIX + listing.build);
  }
  if (failure) throw failure;
  const copy = { build: listing.build, at: Date.now(), shared, files, editions };
  if (!(await isWhole(copy))) throw new Error("evicted");
  await write("copy", copy);
}

async function removeEdition(edition) {
  const copy = await read("copy");
  delete copy?.editions[edition];
  if (!Object.keys(copy?.editions ?? {}).length) return removeEverything();
  const files = filesOf(copy.shared, copy.editions);
  await write("copy", { ...copy, files });
  const cache = await caches.open(PREFIX + copy.build);
  const unused = copy.files.filter((path) => !files.includes(path));
  await Promise.all(unused.map((path) => cache.delete(address(path))));
}

async function removeEverything() {
  await caches.delete(RECORDS);
  await dropCachesBut([]);
  await self.registration.unregister();
}

/** Other sites on this origin have other prefixes, and are left alone. */
async function dropCachesBut(builds) {
  const kept = [RECORDS, ...builds.map((build) => PREFIX + build)];
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && !kept.includes(name));
  await Promise.all(names.map((name) => caches.delete(name)));
}
