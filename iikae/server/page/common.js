// What the parts of the page share. All text enters the page as text nodes, never as markup.

export const byId = (id) => document.getElementById(id);

/** The labels of every language, and the language that the page is shown in. */
export const locale = { labels: {}, code: "en" };
export const label = (key) => locale.labels[locale.code]?.[key] ?? key;

/** An element. Attributes named on… are listeners, and children that are false are left out. */
export function element(tag, attributes = {}, ...children) {
  const node = tag.startsWith("svg:")
    ? document.createElementNS("http://www.w3.org/2000/svg", tag.slice(4))
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child !== false));
  return node;
}

/** The reply of a route: a POST if there is a body. Throws the server's own message. */
export async function call(route, body) {
  const request = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(route, request).catch(() => {
    throw new Error(label("offline"));
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.error);
  return reply;
}

/** An action that loads and then shows. Of overlapping runs, only the last shows anything. */
export function action(panel, load, show) {
  let latest = 0;
  return async (...values) => {
    const run = ++latest;
    byId(panel).setAttribute("aria-busy", "true");
    let problem = "";
    try {
      const reply = await load(...values);
      if (run === latest) show(reply, ...values);
    } catch (error) {
      problem = error.message;
    }
    if (run !== latest) return;
    byId(panel).setAttribute("aria-busy", "false");
    byId("error").textContent = problem;
    byId("error").hidden = !problem;
  };
}
