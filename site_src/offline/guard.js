// Runs before every other script, and lets them run only if the page, the style sheet and this
// file come from one build. A page asks for its script as sodb.js?v=<its build>.
(() => {
  // A preview has no id, and its pages name none.
  sodb.isStamped = /^[0-9a-f]+$/.test(sodb.build);
  const source = document.currentScript?.src;
  const pageBuild = source && (new URL(source).searchParams.get("v") ?? (sodb.isStamped && "none"));
  const style = getComputedStyle(document.documentElement).getPropertyValue("--sodb-build");
  const styleBuild = style.replace(/[" ]/g, "");

  sodb.warnOutdated = () => {
    if (document.querySelector(".outdated")) return;
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const bar = make("div", { className: "outdated", role: "alert" });
    const button = make("button", { textContent: sodb.t.offline.reload, onclick: reload });
    bar.append(make("span", { textContent: sodb.t.offline.page_outdated }), button);
    document.body.append(bar);
  };

  /** Load the page again, but not in a circle. */
  sodb.reloadOnce = () => {
    sodb.warnOutdated();
    if (performance.getEntriesByType("navigation")[0]?.type !== "reload") reload();
  };

  /** A reload alone would take scripts, styles and data from the HTTP cache again. */
  async function reload() {
    const files = [...document.querySelectorAll("script[src*='?v='], link[href*='?v=']")];
    const signal = AbortSignal.timeout(5000);
    const renew = (file) => fetch(file.src ?? file.href, { cache: "reload", signal }).then((r) => r.blob());
    if (location.protocol !== "file:") await Promise.allSettled(files.map(renew));
    location.reload();
  }

  sodb.isMixed = [pageBuild, styleBuild].some((build) => build && build !== sodb.build);
  if (sodb.isMixed) sodb.reloadOnce();
})();
