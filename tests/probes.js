// What the tests of accessibility and width run inside a page.
window.probes = {
  /** Sections far from the window are not laid out, which would hide their faults. */
  async layOutAll() {
    const textContent = `* { transition: none !important }
      .section, .register-group, article section { content-visibility: visible !important }`;
    this.style ??= document.head.appendChild(Object.assign(document.createElement("style"), { textContent }));
    if (!document.querySelector(".scroll")) return;
    for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
  },

  /** Spares the painting, and all layout of the article until it is measured. */
  neverPaint() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("* { visibility: hidden !important } article:not([data-measured]) { display: none }");
    document.adoptedStyleSheets = [sheet];
  },

  /** Removes each part whose markup the parts before it have shown already. */
  thinOut() {
    const seen = new Set();
    const own = (node) => [node.tagName, node.classList, node.getAttributeNames()].join();
    const kind = (node) => `${own(node.parentElement)} > ${own(node)}`;
    for (const part of document.querySelectorAll(".block, .entry, .outline li")) {
      const known = seen.size;
      [part, ...part.querySelectorAll("*")].forEach((node) => seen.add(`${own(part)} ${kind(node)}`));
      if (seen.size === known) part.remove();
    }
    document.querySelectorAll(".register-group:not(:has(.block))").forEach((group) => group.remove());
    document.querySelectorAll(".fold").forEach((fold, number) => (fold.open = number % 2));
  },

  /** No rule looks at a bare stroke of a drawing, but axe would place each of the thousands. */
  dropStrokes() {
    for (const shape of document.querySelectorAll("svg :is(path, circle):empty")) {
      if (!shape.getAttributeNames().some((name) => /^(id|role|tabindex|aria-.*)$/.test(name))) shape.remove();
    }
  },

  /** All that the rules on colour can see of an element: its type, its style and what is behind it. */
  lookOf(node) {
    const behind = (each) => {
      if (each && !this.backgrounds.has(each)) {
        const { backgroundColor, opacity } = getComputedStyle(each);
        this.backgrounds.set(each, `${backgroundColor} ${opacity} ${behind(each.parentElement)}`);
      }
      return this.backgrounds.get(each);
    };
    const { color, fill, fontSize, fontWeight } = getComputedStyle(node);
    return [node.tagName, node.classList, color, fill, fontSize, fontWeight, behind(node)].join();
  },

  /** A link in running text must stand out from that text, so both are part of its look. */
  linkLookOf(link) {
    let block = link.parentElement;
    while (!/^(block|list-item|table|flex|grid|inline-block)$|^table-/.test(getComputedStyle(block).display)) {
      block = block.parentElement;
    }
    const marks = (node) => {
      const { font, textDecoration, borderWidth, borderStyle, borderColor, backgroundImage } = getComputedStyle(node);
      return [this.lookOf(node), font, textDecoration, borderWidth, borderStyle, borderColor, backgroundImage];
    };
    return [link, block].flatMap(marks).join();
  },

  /** A test of elements that passes only the first that `matches`, of those with the same look. */
  firstOfEach(lookOf, matches) {
    const seen = new Set();
    return (node, virtualNode) => {
      const look = lookOf(node);
      return !seen.has(look) && matches(node, virtualNode) && Boolean(seen.add(look));
    };
  },

  /** The rules on colour take most of axe's time and follow from the look alone, so each look is checked once. */
  checkEachLookOnce() {
    this.backgrounds = new Map();
    const own = (id) => axe._audit.rules.find((rule) => rule.id === id).matches;
    this.axeMatches ??= { text: own("color-contrast"), link: own("link-in-text-block") };
    const isShown = (node) => node.checkVisibility({ visibilityProperty: true });
    const hasText = (node) => [...node.childNodes].some((child) => child.nodeType === 3 && /\w\w/.test(child.data));
    const isNewText = this.firstOfEach((node) => this.lookOf(node), this.axeMatches.text);
    const isNewLink = this.firstOfEach((link) => this.linkLookOf(link), this.axeMatches.link);
    const texts = (node, more) => (hasText(node) || node.matches("input, select")) && isShown(node) && isNewText(node, more);
    const links = (node, more) => isShown(node) && isNewLink(node, more);
    axe.configure({ rules: [{ id: "color-contrast", matches: texts }, { id: "link-in-text-block", matches: links }] });
  },

  async serious(coloursOnly) {
    this.dropStrokes();
    this.checkEachLookOnce();
    // "region" is slow, and what it finds is never serious.
    const chosen = coloursOnly ? { runOnly: ["color-contrast", "link-in-text-block"] } : { rules: { region: { enabled: false } } };
    const { violations, incomplete } = await axe.run({ resultTypes: ["violations"], selectors: false, ...chosen });
    const broken = incomplete.filter(({ error }) => error);
    return [...broken, ...violations.filter(({ impact }) => ["serious", "critical"].includes(impact))]
      .map(({ id, nodes }) => [id, nodes.slice(0, 3).map(({ html }) => html.slice(0, 150))]);
  },

  /** Whether something is off screen with nothing to say so: the page's edge, or a table's columns. */
  async hiddenSideways(width, measured) {
    // A part of a block that another page had in the same kind of place is as wide here, so it need not be laid out.
    for (const block of document.querySelectorAll(".block:not(:has(.block))")) {
      let place = `${document.documentElement.lang} ${block.dataset.depth}`;
      for (let node = block; node !== document.body; node = node.parentElement) place += node.className;
      for (const part of [...block.children]) {
        const key = `${place} ${part.className} ${part.textContent}`;
        if (measured.has(key)) part.remove();
        measured.add(key);
      }
      if (!block.hasChildNodes()) block.remove();
    }
    document.querySelector("article")?.setAttribute("data-measured", "");
    document.querySelectorAll(".fold").forEach((fold) => (fold.open = true));
    await this.layOutAll();
    const frames = [...document.querySelectorAll("article .scroll:has(> table):not([data-fit=wide])")];
    return document.documentElement.scrollWidth > width
      || frames.some((frame) => frame.checkVisibility() && frame.scrollWidth > frame.clientWidth + 1);
  },

  /** The window of a frame that has loaded the page and run its scripts. */
  async showInFrame(url) {
    const frame = Object.assign(document.createElement("iframe"), { src: url });
    frame.style = "width: 100vw; height: 100vh; border: 0";
    document.body.replaceChildren(frame);
    await new Promise((resolve) => frame.addEventListener("load", resolve));
    return frame.contentWindow;
  },

  /** Puts the page's body in place of this one's, which is much cheaper than loading it. */
  async showHere(url) {
    const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
    page.querySelectorAll("script").forEach((script) => script.remove());
    page.querySelectorAll("[src]").forEach((image) => (image.src = new URL(image.getAttribute("src"), url)));
    document.documentElement.lang = page.documentElement.lang;
    document.body.replaceChildren(...page.body.children);
    sodb.fitTables(document);
    return window;
  },

  /** The addresses of the pages that hide something, when shown in this window. */
  async tooWide(pages) {
    const [found, measured] = [[], new Set()];
    for (const [url, needsScripts] of pages) {
      const shown = await (needsScripts ? this.showInFrame(url) : this.showHere(url));
      if (await shown.probes.hiddenSideways(innerWidth, measured)) found.push(url);
    }
    return found;
  },
};
