// The page: its tabs, its language, and the text with the writer's answers, which only it keeps.

import { action, byId, call, element, label, locale } from "./common.js";
import { openClass, search } from "./ontology.js";
import { sentenceCard } from "./sentence.js";

const ANSWERS_VERSION = 1;
const FIRST_CLASS = "*object";
const tabs = [...document.querySelectorAll("[role=tab]")];
const state = { answers: [], review: null, text: "" };

const request = () => ({
  q: byId("source").value,
  source: byId("from").value,
  answers: state.answers.map((each) => each.answer),
});

const translate = action(
  "translate",
  async () => {
    const body = request();
    byId("status").textContent = label("working");
    try {
      return { review: await call("review", body), text: body.q };
    } finally {
      byId("status").textContent = "";
    }
  },
  (reply, focusAt) => {
    Object.assign(state, reply);
    showReview();
    // The button that was pressed is gone, so the keyboard goes on from its sentence.
    const card = byId("sentences").children[focusAt];
    (card?.querySelector(".option") ?? card?.querySelector(".words"))?.focus();
  },
);

const cardActions = (number) => ({
  answer(answer, question) {
    state.answers.push({ answer, about: question.kind === "structure" ? "" : question.text });
    translate(number);
  },
  rewrite({ span }, text) {
    const letters = [...state.text];
    byId("source").value = [...letters.slice(0, span[0]), text, ...letters.slice(span[1])].join("");
    translate(number);
  },
  open(name) {
    openClass(name, true);
    selectTab(byId("tab-ontology"));
  },
});

function showReview() {
  const { review } = state;
  if (!review) return;
  const { sentences } = review;
  const counts = {
    sentences: sentences.length,
    trusted: sentences.filter((each) => each.trusted).length,
    questions: sentences.flatMap((each) => each.questions).length,
  };
  byId("target").textContent = review.text;
  byId("target").lang = review.target;
  byId("to").textContent = locale.labels[review.target].name;
  byId("status").textContent = label("counts").replace(/\{(\w+)\}/g, (_, key) => counts[key]);
  byId("sentences").replaceChildren(...sentences.map((each, n) => sentenceCard(each, review, cardActions(n))));
  byId("review").hidden = byId("copy").hidden = !sentences.length;
  showAnswers();
}

function showAnswers() {
  const row = (given) => {
    const undo = () => {
      state.answers = state.answers.filter((each) => each !== given);
      translate(0);
    };
    return element(
      "li",
      {},
      element("span", {}, element("span", { class: "soft" }, `${given.about} `), given.answer.meaning),
      element("button", { class: "quiet", onclick: undo }, label("undo")),
    );
  };
  byId("answers").replaceChildren(...state.answers.map(row));
  byId("answered").hidden = !state.answers.length;
  const file = JSON.stringify({ version: ANSWERS_VERSION, answers: request().answers }, null, 2);
  byId("save").href = `data:application/json;charset=utf-8,${encodeURIComponent(file)}`;
}

async function loadDigest() {
  const body = request();
  byId("digest-body").hidden = true;
  byId("digest-note").textContent = label(body.q.trim() ? "working" : "no_text");
  if (!body.q.trim()) return null;
  try {
    const source = body.source === "auto" ? (await call("detect", body))[0].language : body.source;
    const languages = [source, Object.keys(locale.labels).find((code) => code !== source)];
    const both = (route) => Promise.all(languages.map((target) => call(route, { ...body, target })));
    return { languages, summaries: await both("summarize"), facts: await both("extract") };
  } finally {
    byId("digest-note").textContent = "";
  }
}

const digest = action("digest", loadDigest, (reply) => {
  if (!reply) return;
  const { languages, summaries, facts: [own, other] } = reply;
  byId("summary").replaceChildren(
    ...summaries.map((each, n) => element("p", { lang: languages[n] }, each.text || label("none"))),
  );
  const rows = own.facts.map((fact, n) =>
    element(
      "li",
      {},
      element("span", { lang: languages[0] }, fact.text),
      element("span", { lang: languages[1] }, other.facts[n]?.text ?? ""),
      element("code", { class: "soft" }, `${fact.relation}(${fact.arguments.join(", ")})`),
    ),
  );
  byId("facts").replaceChildren(...(rows.length ? rows : [element("li", {}, label("none"))]));
  byId("digest-body").hidden = false;
});

function selectTab(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  if (chosen.id === "tab-digest") digest();
  if (chosen.id === "tab-ontology" && !byId("ontology").hasAttribute("aria-busy")) openClass(FIRST_CLASS);
}

function showLabels(code) {
  locale.code = document.documentElement.lang = byId("interface").value = code;
  for (const node of document.querySelectorAll("[data-label]")) node.textContent = label(node.dataset.label);
  for (const node of document.querySelectorAll("[data-name]")) node.ariaLabel = label(node.dataset.name);
  byId("source").placeholder = label("placeholder");
  showReview();
}

function listen() {
  const submit = (id, act) =>
    byId(id).addEventListener("submit", (event) => {
      event.preventDefault();
      act();
    });
  submit("form", () => translate());
  submit("search", () => search(byId("query").value));
  byId("source").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) translate();
  });
  byId("example").addEventListener("click", () => {
    byId("source").value = label("sample");
    byId("from").value = "auto";
    translate();
  });
  byId("copy").addEventListener("click", () => {
    // A page that is not on loopback has no clipboard, and leaves the text selected instead.
    getSelection().selectAllChildren(byId("target"));
    navigator.clipboard?.writeText(state.review.text);
  });
  byId("interface").addEventListener("change", (event) => showLabels(event.target.value));
  tabs.forEach((tab, number) => {
    tab.addEventListener("click", () => selectTab(tab));
    tab.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
      const next = step && tabs[(number + step) % tabs.length];
      if (!next) return;
      next.focus();
      selectTab(next);
    });
  });
}

listen();
selectTab(tabs[0]);
locale.labels = await call("labels");
for (const [value, { name }] of Object.entries(locale.labels)) {
  for (const id of ["interface", "from"]) byId(id).append(element("option", { value }, name));
}
const preferred = navigator.languages.map((tag) => tag.split("-")[0]);
showLabels(preferred.find((code) => code in locale.labels) ?? locale.code);
