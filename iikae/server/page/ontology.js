// The ontology browser: search by word or name, and walk the hierarchy.

import { action, byId, call, element, label, locale } from "./common.js";

const classButton = (name) =>
  element("button", { class: "class", onclick: () => openClass(name, true) }, name);

const part = (title, ...content) => [element("h3", {}, title), ...content];

const classes = (key, names) =>
  names.length ? part(label(key), element("div", { class: "chips" }, names.map(classButton))) : [];

function showClass(found, _, focus) {
  const words = Object.entries(found.words).filter(([, each]) => each.length);
  const slots = Object.entries(found.slots).map(([role, each]) =>
    element("p", {}, element("code", {}, role && element("b", {}, `${role} `), each.join(" "))),
  );
  const src = `ontology/drawing?${new URLSearchParams({ name: found.name })}`;
  // The class itself is at the far end of its ancestors.
  const onload = () => drawing.scrollTo(drawing.scrollWidth, 0);
  const drawing = element("div", { class: "scroll", tabindex: 0 }, element("img", { src, alt: label("drawing"), onload }));
  byId("class").replaceChildren(
    element("h2", {}, found.name),
    element("p", { class: "soft" }, found.gloss),
    ...words.flatMap(([code, each]) => part(locale.labels[code]?.name ?? code, element("p", { lang: code }, each.join(", ")))),
    ...classes("parents", found.parents),
    ...classes("children", [...found.children, ...found.members]),
    ...(slots.length ? [...part(label("slots"), ...slots), ...part(label("drawing"), drawing)] : []),
  );
  if (focus) byId("class").focus();
}

/** Show a class by its name, and move the focus to it if asked. */
export const openClass = action(
  "ontology",
  (name) => call(`ontology/class?${new URLSearchParams({ name })}`),
  showClass,
);

function showResults(found) {
  const firstWords = (entry) => Object.values(entry.words).flatMap((each) => each.slice(0, 1));
  const rows = found.map((entry) =>
    element("li", {}, classButton(entry.name), element("span", { class: "soft" }, firstWords(entry).join(" · "))),
  );
  byId("results").replaceChildren(...(rows.length ? rows : [element("li", {}, label("no_class"))]));
  byId("results").hidden = false;
  if (found.length) openClass(found[0].name);
}

export const search = action(
  "results",
  (q) => call(`ontology/search?${new URLSearchParams({ q })}`),
  showResults,
);
