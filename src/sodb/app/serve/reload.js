// Reloads the page after a good save, and shows the errors of a bad one over the last good page.
(() => {
  const shown = Number(document.currentScript.dataset.version);
  const panel = document.createElement("pre");
  panel.id = "sodb-problem";
  panel.setAttribute("role", "alert");
  panel.style.cssText =
    "position:fixed;inset:auto 0 0;z-index:99;max-height:40vh;margin:0;padding:1em;overflow:auto;" +
    "white-space:pre-wrap;font:14px monospace;color:#fff;background:#8c1010";

  async function poll() {
    try {
      const status = await (await fetch("/__sodb/status")).json();
      if (status.problem) {
        if (panel.textContent !== status.problem) panel.textContent = status.problem;
        if (!panel.isConnected) document.body.append(panel);
      } else if (status.version !== shown) {
        location.reload();
        return;
      }
    } catch {
      // The server is stopped; it may come back.
    }
    setTimeout(poll, 150);
  }
  poll();
})();
