// Connects each calculator's form to the engine. Its inputs live in the address as `id.name=value`.
(() => {
  const { calculate, show, sign, headline, isUnlimited, stricter, figures, showMethod, sheet, copySheet, printSheet } = sodb.calc;
  const words = sodb.t.calc;
  // Browsers limit how often the address may change.
  const ADDRESS_DELAY = 150;

  const entered = new WeakSet();
  const textOf = (control) => (control.type === "checkbox" && !control.checked ? "" : control.value);

  /** Tell drawings, and whoever else listens, about a widget's state. */
  function announce(element, type, state) {
    const detail = { calculator: element.dataset.calculator, ...state };
    element.dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
  }

  function toggle(button, open) {
    button.setAttribute("aria-expanded", open);
    if (button.dataset.toggle === "method") button.closest(".calc").classList.toggle("open", open);
    else document.getElementById(button.getAttribute("aria-controls")).hidden = !open;
  }

  class Widget {
    constructor(element, { program, answer }) {
      this.element = element;
      this.program = program;
      this.one(".calc-answer").innerHTML = answer.replaceAll(`\u0001${sodb.page}#`, "#").replaceAll("\u0001", sodb.root);
      this.controls = new Map(this.all("input, select").map((control) => [control.name, control]));
      // A flag or option in the address stays as written there until the user touches it.
      this.texts = new Map();
      this.started = false;
      this.submitted = false;
      this.readAddress();
      if ([...this.controls.values()].some((control) => entered.has(control))) sodb.setQuery(this.query());
      this.listen();
      this.update();
    }

    one(selector) {
      return this.element.querySelector(selector);
    }

    all(selector) {
      return [...this.element.querySelectorAll(selector)];
    }

    readAddress() {
      const query = new URLSearchParams(location.search);
      for (const [name, control] of this.controls) {
        // What was entered while the program was loading goes before the address.
        const text = entered.has(control) ? textOf(control) : query.get(`${this.program.id}.${name}`);
        this.texts.set(name, text || (control.querySelector("[selected]")?.value ?? ""));
        this.started ||= Boolean(text);
      }
      const { values } = calculate(this.program, this.texts);
      for (const [name, control] of this.controls) {
        const text = this.texts.get(name);
        if (control.type === "checkbox") control.checked = values.get(name) === true;
        else if (control.type === "text") control.value = text.replace(/(\d)\.(\d)/g, sodb.lang === "da" ? "$1,$2" : "$&");
        else if (text) control.value = values.get(name) ?? "";
        if (textOf(control) && control.closest("[hidden]")) toggle(this.one('[data-toggle="more"]'), true);
      }
    }

    query() {
      const neutral = (text) => text.trim().replace(/(\d),(\d)/g, "$1.$2");
      return Object.fromEntries([...this.texts].map(([name, text]) => [`${this.program.id}.${name}`, neutral(text)]));
    }

    /** A link to this calculation alone. */
    address() {
      const url = new URL(location.href);
      url.search = new URLSearchParams(Object.entries(this.query()).filter(([, text]) => text));
      url.hash = this.element.id;
      return url.href;
    }

    listen() {
      const form = this.one("form");
      const change = ({ target }) => {
        entered.add(target);
        this.texts.set(target.name, textOf(target));
        this.started = true;
        this.update();
        // The first keystroke after a pause is recorded at once, and the last when typing stops.
        if (!this.timer) sodb.setQuery(this.query());
        clearTimeout(this.timer);
        this.timer = setTimeout(() => {
          this.timer = 0;
          sodb.setQuery(this.query());
        }, ADDRESS_DELAY);
      };
      form.addEventListener("input", change);
      // A link that is followed right after typing, such as the language switch, needs the address now.
      form.addEventListener("change", () => sodb.setQuery(this.query()));
      form.addEventListener("keydown", ({ key, target }) => {
        if (key !== "Enter" || !target.matches("input")) return;
        this.started = this.submitted = true;
        this.update();
        this.one('[aria-invalid="true"]')?.focus();
      });
      this.element.addEventListener("toggle", () => this.update());
      for (const button of this.all("[data-note]")) {
        const deliver = button.dataset.note === "copy" ? copySheet : printSheet;
        const parts = () => sheet(this.element, this.program, this.calculation, this.address());
        button.addEventListener("click", () => deliver(parts(), this.one(".calc-figure")));
      }
      for (const button of this.all("[data-doubt] button")) {
        button.addEventListener("click", () => this.ruleOut(this.program.doubts[button.parentElement.dataset.doubt]));
      }
    }

    ruleOut({ options }) {
      for (const name of Object.keys(options)) this.texts.set(name, this.texts.get(name) || "no");
      sodb.setQuery(this.query());
      this.update();
      this.one("[data-toggle]:not([hidden])").focus();
    }

    shown(name) {
      return show(this.calculation.values.get(name), this.program.variables[name]);
    }

    update() {
      this.calculation = calculate(this.program, this.texts);
      const solved = this.calculation.faults.size === 0;
      this.showFields();
      for (const slot of this.all("span[data-name]")) slot.textContent = this.shown(slot.dataset.name);
      for (const element of this.all(".calc-answer, [data-note]")) element.hidden = !solved;
      this.showAnswer(solved);
      if (this.element.classList.contains("open")) showMethod(this, solved);
      this.one(".calc-example")?.toggleAttribute("hidden", this.started || solved);
      const state = { ...figures(this.program, this.calculation), headline: headline(this.program, this.calculation), solved };
      announce(this.element, "sodb:calculated", state);
    }

    showFields() {
      const { faults, unused } = this.calculation;
      for (const [name, control] of this.controls) {
        const field = control.closest(".calc-field");
        const fault = this.started ? faults.get(name) : undefined;
        const message = fault?.code === "rejected"
          ? field.querySelector(`template[data-case="${fault.details.id}"]`).content.cloneNode(true)
          : fault ? sodb.format(words[fault.code], fault.details) : "";
        field.hidden = unused.has(name);
        field.querySelector(".calc-fault").replaceChildren(message);
        // An empty field that the user has yet to reach gets its message, but is no error.
        const ahead = fault?.code === "missing" && !this.submitted && !entered.has(control);
        control.setAttribute("aria-invalid", Boolean(fault) && !ahead);
        if (fault && field.parentElement.hidden) toggle(this.one('[data-toggle="more"]'), true);
      }
      const more = this.one('[data-toggle="more"]');
      const chosen = this.all('[id$="-more"] input').filter((control) => textOf(control) && !unused.has(control.name));
      if (more) more.hidden = !this.one('[id$="-more"] > :not([hidden])');
      if (more) more.textContent = chosen.length ? `${words.more} (${chosen.length})` : words.more;
    }

    showAnswer(solved) {
      const { values, taken, remarks } = this.calculation;
      const active = new Set([...taken.values(), ...remarks].map((found) => String(found.id)));
      const known = values.has("result");
      const leading = headline(this.program, this.calculation);
      const unlimited = isUnlimited(this.calculation);
      const answer = known ? this.shown(leading) : unlimited ? words.unlimited : words.no_result;
      this.one("[data-result]").textContent = solved ? answer : "";
      this.one("[data-result]").classList.toggle("none", !known && !unlimited);
      for (const element of this.all("[data-headline]")) element.hidden = element.dataset.headline !== leading;
      this.one("[data-gap]").hidden = known || [...taken.values()].some((found) => !found.value);
      for (const element of this.all(".calc-answer [data-case]")) element.hidden = !active.has(element.dataset.case);
      for (const element of this.all("[data-beside]")) {
        const name = element.dataset.beside;
        element.hidden = !values.has(name);
        const about = !element.hidden && sign(values.get(name), this.program.variables[name]) === "≈";
        element.querySelector("b").textContent = (about ? "≈\u00a0" : "") + this.shown(name);
      }
      this.showStricter();
    }

    /** A list shows its option, so that counts as chosen. An empty box says nothing. */
    showStricter() {
      const texts = new Map([...this.texts, ...this.all("select").map(({ name, value }) => [name, value])]);
      for (const element of this.all("[data-doubt]")) element.hidden = true;
      for (const { doubt, value, deciding } of stricter(this.program, texts, this.calculation)) {
        const element = this.one(`[data-doubt="${doubt.id}"]`);
        element.hidden = false;
        element.querySelector("b").textContent = value ? show(value, this.program.variables.result) : words.void;
        const link = this.one(`.calc-result [data-case="${deciding?.id}"]`)?.firstChild;
        element.querySelector("small").replaceChildren(...(link ? ["(", link.cloneNode(true), ")"] : []));
      }
    }
  }

  /** What a form does on its own, before its program has arrived. */
  function prepare(element) {
    element.addEventListener("input", ({ target }) => entered.add(target));
    element.addEventListener("focusin", ({ target }) => target.name && announce(element, "sodb:field", { name: target.name }));
    element.addEventListener("focusout", ({ target }) => target.name && announce(element, "sodb:field", { name: null }));
    element.addEventListener("submit", (event) => event.preventDefault());
    for (const button of element.querySelectorAll("[data-toggle]")) {
      button.addEventListener("click", () => {
        toggle(button, button.getAttribute("aria-expanded") !== "true");
        element.dispatchEvent(new Event("toggle"));
        // The further options open above their button.
        if (button.dataset.toggle === "more") element.querySelector('[id$="-more"]:not([hidden]) > :not([hidden]) input')?.focus();
      });
    }
  }

  // The programs load once a calculator is near, used or named in the address, to keep pages light.
  sodb.ready(() => {
    const elements = [...document.querySelectorAll("article .calc")];
    let started = false;
    async function start() {
      if (started) return;
      started = true;
      const data = await sodb.load(`${sodb.edition}/calculator-data.js`).catch(() => null);
      started = Boolean(data);
      if (data) elements.forEach((element) => new Widget(element, data[element.dataset.calculator]));
      else sodb.announce(sodb.t.site.load_failed);
    }
    const near = new IntersectionObserver((seen) => seen.some((entry) => entry.isIntersecting) && start(), { rootMargin: "800px" });
    for (const element of elements) {
      prepare(element);
      near.observe(element);
      element.addEventListener("focusin", start);
      if (location.search.includes(`${element.dataset.calculator}.`)) start();
    }
  });
})();
