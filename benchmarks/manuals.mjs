// For manuals.py: renders each page of a folder with Asciidoctor or the MDX compiler, as JSON.
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const [tool, modules, folder] = process.argv.slice(2);
const require = createRequire(`${modules}/`);
const load = (name) => import(pathToFileURL(require.resolve(name)));
const escaped = (text) => String(text).replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

async function asciidoctor() {
  const engine = require("@asciidoctor/core")();
  return (text) => {
    const logger = engine.MemoryLogger.create();
    engine.LoggerManager.setLogger(logger);
    const page = engine.convert(text, { attributes: { showtitle: "", experimental: "" } });
    return page + "<warning></warning>".repeat(logger.getMessages().length);
  };
}

function element(node) {
  if (node.type === "text") return escaped(node.value);
  const isTag = node.type.startsWith("mdxJsx");
  const name = node.name === "a" ? "a" : node.type.replace("mdxJsxText", "jsx-");
  const own = isTag ? node.attributes.map((each) => [each.name, each.value?.value ?? each.value]) : [];
  const attributes = [["class", node.name], ["href", node.url], ...own]
    .filter(([key, value]) => key && value)
    .map(([key, value]) => ` ${key}="${escaped(value)}"`);
  const code = node.value && node.type !== "yaml" ? `<code>${escaped(node.value)}</code>` : "";
  return `<${name}${attributes.join("")}>${code}${(node.children ?? []).map(element).join("")}</${name}>`;
}

async function mdx() {
  const { createProcessor } = await load("@mdx-js/mdx");
  const names = ["remark-directive", "remark-frontmatter", "remark-gfm", "remark-math"];
  const remarkPlugins = (await Promise.all(names.map(load))).map((each) => each.default);
  const processor = createProcessor({ remarkPlugins });
  return (text) => {
    // Docusaurus does these before it compiles.
    text = text.replace(/ \{(#[\w-]+\})$/gm, " \\{$1").replace(/<!--[^]*?-->/g, "");
    processor.processSync(text);
    return element(processor.parse(text));
  };
}

const render = await { asciidoctor, mdx }[tool]();
const pages = {};
for (const name of readdirSync(folder)) {
  try {
    pages[name] = render(readFileSync(`${folder}/${name}`, "utf8"));
  } catch (error) {
    pages[name] = `<error class="${escaped(error.message)}"></error>`;
  }
}
console.log(JSON.stringify(pages));
