// The card of one sentence: aligned words, doubts, questions, and what lies behind them.

import { element, label } from "./common.js";
import { drawGraph } from "./graph.js";

/** A text with its aligned words as elements. Each knows its span of the source. */
function words(text, pairs, light) {
  const letters = [...text]; // spans count code points
  const parts = [];
  let position = 0;
  for (const [[start, end], span] of pairs.toSorted((a, b) => a[0][0] - b[0][0])) {
    if (start < position) continue;
    const attributes = {
      class: "word",
      "data-span": span,
      onmouseenter: () => light(span),
      onmouseleave: () => light(null),
    };
    parts.push(letters.slice(position, start).join(""));
    parts.push(element("span", attributes, letters.slice(start, end).join("")));
    position = end;
  }
  return [...parts, letters.slice(position).join("")];
}

/** One side of a sentence. The arrow keys walk through its words. */
function side(text, language, pairs, light) {
  let current = -1;
  const walk = (event) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const all = event.currentTarget.querySelectorAll(".word");
    if (!step || !all.length) return;
    event.preventDefault();
    current = Math.min(Math.max(current + step, 0), all.length - 1);
    light(all[current].dataset.span.split(",").map(Number));
  };
  const attributes = { class: "words", lang: language, tabindex: 0, onkeydown: walk, onblur: () => light(null) };
  return element("div", {}, element("p", attributes, words(text, pairs, light)));
}

function question(asked, light, answer) {
  const option = (each, style) =>
    element("button", { class: style, onclick: () => answer(each, asked) }, each.meaning);
  const attributes = {
    class: "question",
    role: "group",
    "aria-label": asked.text,
    lang: asked.language,
    onmouseenter: () => light(asked.span),
    onmouseleave: () => light(null),
  };
  const options = [...asked.options.map((each) => option(each, "option")), option(asked.unsure, "quiet")];
  return element("div", attributes, element("p", {}, asked.text), element("div", { class: "options" }, options));
}

function finding(found, rewrite) {
  const offer = (text) =>
    element("button", { class: "rewrite", title: label("use"), onclick: () => rewrite(text) }, text);
  return [found.problem, ...found.rewrites.map(offer)];
}

const list = (items, language) =>
  items.length
    ? element("ul", { lang: language }, items.map((item) => element("li", {}, item)))
    : element("p", { class: "soft" }, label("none"));

const folded = (key, count, content) =>
  element("details", { class: key }, element("summary", {}, label(key), count), content);

/** `on` holds what the card can do: answer a question, rewrite the sentence, open a class. */
export function sentenceCard(sentence, { source, target }, on) {
  const light = (span) => {
    for (const node of card.querySelectorAll("[data-span]")) {
      const [start, end] = node.dataset.span.split(",").map(Number);
      node.classList.toggle("lit", Boolean(span) && start >= span[0] && end <= span[1]);
    }
  };
  const { alignment, doubts, losses, alternatives, findings } = sentence;
  const verdict = sentence.trusted ? "trusted" : "review";
  const wording = findings.map((each) => finding(each, (text) => on.rewrite(sentence, text)));
  const card = element(
    "article",
    { class: "card sentence" },
    element(
      "div",
      { class: "pair" },
      side(sentence.source, source, alignment.map(([from]) => [from, from]), light),
      side(sentence.text, target, alignment.map(([from, to]) => [to, from]), light),
    ),
    element(
      "div",
      { class: "notes" },
      element(
        "div",
        { class: "verdict" },
        element("span", { class: `badge ${verdict}` }, label(verdict)),
        element("h3", {}, label("back")),
        element("p", { class: "back", lang: source }, sentence.back),
      ),
      doubts.length > 0 && element("div", { class: "doubts" }, element("h3", {}, label("doubts")), list(doubts, source)),
      sentence.questions.map((each) => question(each, light, on.answer)),
      element(
        "div",
        { class: "more" },
        findings.length > 0 && folded("findings", ` (${findings.length})`, list(wording, source)),
        folded("alternatives", ` (${alternatives.length})`, list(alternatives, target)),
        folded("losses", ` (${losses.length})`, list(losses, source)),
        folded("graph", "", element("div", { class: "scroll" }, drawGraph(sentence.graph, light, on.open))),
      ),
    ),
  );
  return card;
}
