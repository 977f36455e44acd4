// What the other scripts share. The build puts `sodb.lang` and the words `sodb.t` before it.
(() => {
  const meta = (name) => document.querySelector(`meta[name="sodb-${name}"]`).content;
  const root = new URL(meta("root") || ".", location.href).href;
  const starters = [];
  const loads = new Map();
  const arrivals = new Map();

  Object.assign(sodb, { root, meta, page: meta("page"), edition: meta("edition") });

  /** Run `start` once the page and every script are loaded. */
  sodb.ready = (start) => starters.push(start);
  document.addEventListener("DOMContentLoaded", () => starters.forEach((f) => queueMicrotask(f)));

  /** The data in a file made by `data_script`; `path` is relative to the root. Data from
   * another build than the page's is refused. */
  sodb.load = (path) => {
    if (!loads.has(path)) {
      loads.set(path, new Promise((resolve, reject) => {
        const fail = () => {
          loads.delete(path);
          reject(new Error(`cannot load ${path}`));
        };
        arrivals.set(path, (data, build) => {
          if (build === sodb.build) return resolve(data);
          sodb.warnOutdated();
          fail();
        });
        const script = sodb.element("script", { src: `${root}${path}?v=${sodb.build}` });
        script.addEventListener("error", fail);
        document.head.append(script);
      }));
    }
    return loads.get(path);
  };
  sodb.provide = (path, data, build) => arrivals.get(path)?.(data, build);

  /** HTML that the build wrote, as a fragment whose links work here. */
  sodb.fragment = (html) => {
    const template = document.createElement("template");
    template.innerHTML = html.replaceAll("\u0001", root);
    return template.content;
  };

  /** The body of another page, as such a fragment. */
  sodb.pageBody = async (page) => {
    const body = sodb.fragment(await sodb.load(page.replace(/\.html$/, ".js")));
    for (const link of body.querySelectorAll('a[href^="#"]')) {
      link.setAttribute("href", root + page + link.getAttribute("href"));
    }
    return body;
  };

  /** A new element. Strings among `children` become text, never markup. */
  sodb.element = (tag, attributes = {}, ...children) => {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  };

  /** Fill the {names} in one of the interface's strings. */
  sodb.format = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);

  /** Set or (with an empty value) remove parameters in the address, without a new history entry. */
  sodb.setQuery = (values) => {
    const url = new URL(location.href);
    for (const [name, value] of Object.entries(values)) {
      if (value) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    history.replaceState(history.state, "", url);
  };

  /** The id that the address names, also if it is badly encoded. */
  sodb.anchor = () => {
    try {
      return decodeURIComponent(location.hash.slice(1));
    } catch {
      return location.hash.slice(1);
    }
  };

  /** How far down the window the text being read is taken to be. */
  sodb.readingLine = () => document.querySelector(".md-header").offsetHeight + 40;

  /** Scroll a menu, and not the page, so that `link` is in view. */
  sodb.showInMenu = (link) => {
    const menu = link.closest(".md-sidebar__scrollwrap");
    const offset = link.getBoundingClientRect().top - menu.getBoundingClientRect().top;
    if (offset < 0 || offset > menu.clientHeight - 40) menu.scrollTop += offset - menu.clientHeight / 3;
  };

  /** A setting that lasts between pages, where the browser allows that. */
  sodb.setting = (name, value) => {
    try {
      if (value !== undefined) localStorage.setItem(`sodb.${name}`, value);
      return localStorage.getItem(`sodb.${name}`);
    } catch {
      return value ?? null;
    }
  };

  /** For anything that leaves the site: whose the rule numbers are, and what is binding. */
  sodb.provenance = (hasRules = true) => {
    const { whose_number: whose, binding, where_binding: where, publication_url: url } = sodb.t.site;
    return [hasRules && whose, binding, where, url].filter(Boolean).join(" ");
  };

  /** Copy `text`, and say so. */
  sodb.copy = async (text) => {
    let copied = true;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Plain http has no clipboard API.
      const field = sodb.element("textarea", { class: "offscreen" }, text);
      document.body.append(field);
      field.select();
      copied = document.execCommand("copy");
      field.remove();
    }
    sodb.announce(copied ? sodb.t.site.copied : sodb.t.site.copy_failed);
  };

  sodb.announce = (message) => {
    const toast = sodb.element("div", { class: "toast", role: "status" });
    document.body.append(toast);
    toast.textContent = message;
    setTimeout(() => toast.remove(), 2000);
  };

  /** Put a floating `box` under `anchor`, or over it, and inside the window. */
  sodb.place = (box, anchor) => {
    const gap = 6;
    const at = anchor.getBoundingClientRect();
    const room = document.documentElement.clientWidth - box.offsetWidth - gap;
    const below = at.bottom + box.offsetHeight + gap < innerHeight || at.top < innerHeight / 2;
    box.style.left = `${scrollX + Math.max(gap, Math.min(at.left, room))}px`;
    box.style.top = `${scrollY + (below ? at.bottom + gap : at.top - box.offsetHeight - gap)}px`;
  };
})();
