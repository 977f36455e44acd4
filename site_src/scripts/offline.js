// The button that saves an edition, and what the page says about the copy. The work is done by
// the service worker (site_src/offline/).
sodb.ready(() => {
  const t = sodb.t.offline;
  const html = document.documentElement;
  const panel = document.querySelector(".offline");
  const part = (selector) => panel?.querySelector(selector) ?? sodb.element("span");
  const [save, remove] = [part("[data-save-offline]"), part("[data-remove-offline]")];
  const [status, bar] = [part("[role=status]"), part("progress")];
  const origin = sodb.element("strong", { class: "from-copy" });
  let worker = null;
  let timer = 0;
  let hasAsked = false;

  const locale = sodb.lang === "en" ? "en-GB" : sodb.lang;
  const when = (time) =>
    new Date(time).toLocaleString(locale, { dateStyle: "long", timeStyle: "short" });

  function show({ progress = null, isBusy, saved, lost, newest, failure }) {
    const isOld = saved && newest && newest !== saved.build;
    const isSaving = progress !== null;
    const states = { outdated: isOld, saved, saving: isSaving, failed: failure, lost, none: true };
    const lines = [
      saved && sodb.format(isOld ? t.outdated : t.saved, { when: when(saved.at) }),
      isSaving ? t.saving : failure ? t[`failed_${failure}`] : lost && t.lost,
    ];
    html.dataset.offline = Object.keys(states).find((name) => states[name]);
    const text = lines.filter(Boolean).join(" ");
    if (status.textContent !== text) status.textContent = text;
    save.textContent = saved ? t.update : t.save;
    remove.textContent = isSaving && !saved ? t.cancel : t.remove;
    remove.hidden = !(saved || isSaving || lost);
    bar.hidden = !isSaving;
    bar.value = progress ?? 0;
    // Until the server is asked, a page that it sent may be newer than the worker knows.
    const isKnown = hasAsked || saved?.build === sodb.build;
    if (isKnown && newest && newest !== sodb.build) sodb.warnOutdated();
    clearTimeout(timer);
    if (isBusy) timer = setTimeout(order, 300, "report");
  }

  async function order(name) {
    worker = await findWorker();
    if (!worker) return show({});
    const channel = new MessageChannel();
    worker.postMessage({ order: name, edition: sodb.edition, build: sodb.build }, [channel.port2]);
    const state = await new Promise((resolve) => (channel.port1.onmessage = ({ data }) => resolve(data)));
    show(state);
    return state;
  }

  /** This site's own worker. That of a site in a folder above also covers this address. */
  async function findWorker() {
    try {
      const registration = await navigator.serviceWorker.getRegistration(sodb.root);
      return registration?.scope === sodb.root ? registration.active : null;
    } catch {
      return null;
    }
  }

  async function register() {
    const registration = await navigator.serviceWorker.register(`${sodb.root}offline-worker.js`);
    const starting = registration.installing ?? registration.waiting;
    while (!registration.active) {
      if (!starting || starting.state === "redundant") throw new TypeError("not installed");
      await new Promise((resolve) => starting.addEventListener("statechange", resolve, { once: true }));
    }
    navigator.storage?.persist?.().catch(() => {});
  }

  const askServer = () =>
    fetch(`${sodb.root}offline/build.json`, { cache: "no-store" })
      .then((response) => response.json())
      .then((version) => version.build, () => undefined);

  /** Find out whether the server has a newer build. */
  async function refresh(isAtLoad) {
    const before = await order("report");
    const state = before && (await order("refresh"));
    hasAsked = true;
    if (state) show(state);
    const online = state ? state.online : await askServer();
    // With a copy, the worker has already chosen the best page that the network could bring.
    const isReplaced = online && online !== sodb.build;
    if (isReplaced && isAtLoad && !state?.saved) sodb.reloadOnce();
    else if (isReplaced) sodb.warnOutdated();
    origin.remove();
    if (online || !state?.saved) return;
    origin.textContent = ` ${sodb.format(t.from_copy, { when: when(state.saved.at) })}`;
    document.querySelector(".wording")?.append(origin);
  }

  function explain(reason) {
    save.hidden = true;
    status.textContent = reason;
    html.dataset.offline = "unavailable";
  }

  if (panel) panel.hidden = false;
  if (location.protocol === "file:") {
    // A browser reports an error if it tries to read the manifest from a folder.
    document.querySelector("link[rel=manifest]")?.remove();
    return explain(t.in_folder);
  }
  if (!sodb.isStamped) return explain(t.in_preview);

  save.addEventListener("click", async () => {
    if (!isSecureContext) return (status.textContent = t.needs_https);
    try {
      if (!(await findWorker())) {
        show({ progress: 0 });
        await register();
      }
      await order("save");
    } catch (error) {
      // Browsers refuse with a DOMException, and report a failed fetch as a TypeError.
      const isNetwork = error instanceof TypeError && "serviceWorker" in navigator;
      show({ failure: isNetwork ? "network" : "blocked" });
    }
  });
  remove.addEventListener("click", () => order("remove").then(() => save.focus()));
  addEventListener("online", () => refresh(false));
  document.addEventListener("visibilitychange", () => document.hidden || refresh(false));
  // A signal can come back with no event, when the phone thought that it had one all along.
  setInterval(() => worker && !document.hidden && refresh(false), 60_000);
  refresh(true);
});
