/* Every colour is a variable, set once for light and once for dark. Whatever is wider than the page
 * scrolls in a box of its own. */
#include "workbench/report/style.h"

#include "support/attributes.h"

static const char *const lines[] = {
    ":root { color-scheme: light dark; --page: #ffffff; --panel: #f4f5f7; --text: #1c2128;",
    "  --faint: #59626d; --rule: #d5d9df; --link: #0b57c2; --track: #4c5561; --token: #e1f3e4;",
    "  --name: #e3edfc; --good: #14682b; --bad: #b01c25; --mark: #fde4e4; --aim: #fff5cc; }",
    "@media (prefers-color-scheme: dark) {",
    "  :root { --page: #14171c; --panel: #1e232b; --text: #e2e6eb; --faint: #9da7b3;",
    "    --rule: #373f4a; --link: #86b9ff; --track: #a6b0bc; --token: #1b3a26; --name: #1c304f;",
    "    --good: #76d68b; --bad: #ff9892; --mark: #4a2024; --aim: #3d3514; } }",
    "* { box-sizing: border-box; }",
    "body { margin: 0; background: var(--page); color: var(--text);",
    "  font: 15px/1.5 system-ui, sans-serif; }",
    "code, pre, h3, svg text, .mono { font-family: ui-monospace, Menlo, Consolas, monospace;",
    "  font-size: 13px; }",
    "a { color: var(--link); text-decoration: none; }",
    "a:hover { text-decoration: underline; }",
    "nav { padding: 1rem; background: var(--panel); overflow: auto; max-height: 14rem; }",
    "nav ul { margin: 0 0 1rem; padding: 0; list-style: none; }",
    "nav li { overflow: hidden; text-overflow: ellipsis; }",
    "main { padding: 0 1rem 4rem; min-width: 0; overflow-wrap: anywhere; }",
    "@media (min-width: 60rem) {",
    "  body { display: grid; grid-template-columns: 15rem minmax(0, 76rem); }",
    "  nav { position: sticky; top: 0; height: 100vh; max-height: none; }",
    "  main { padding: 0 2rem 4rem; } }",
    "h1 { margin: 1.5rem 0 0; font-size: 1.7rem; }",
    "h2 { margin: 2.5rem 0 .75rem; border-bottom: 2px solid var(--rule); font-size: 1.3rem; }",
    "h3 { margin: 0 0 .25rem; font-size: 1.1rem; }",
    "article { padding: 1rem 0; border-bottom: 1px solid var(--rule); }",
    "article:target > h3, tr:target { background: var(--aim); }",
    ".row { padding-left: .75rem; }",
    ".row:target { box-shadow: inset 4px 0 var(--link); }",
    "tr, .row { scroll-margin-top: 4rem; }",
    ".scroll, pre { overflow-x: auto; }",
    "pre { padding: .75rem; background: var(--panel); border-radius: 4px; }",
    ".faint, dt { color: var(--faint); }",
    ".yes { color: var(--good); }",
    ".no { color: var(--bad); }",
    ".yes, .no { font-weight: 600; white-space: nowrap; }",
    ".conflict { background: var(--mark); color: var(--bad); }",
    "table { border-collapse: collapse; margin: .5rem 0; }",
    "tbody + tbody { border-top: 1px solid var(--rule); }",
    "th, td { padding: .1rem 1rem .1rem 0; text-align: left; vertical-align: baseline; }",
    "th, .number, .whole { white-space: nowrap; }",
    ".number { color: var(--faint); text-align: right; }",
    ".sheet th, .sheet td { padding: .15rem .6rem; border: 1px solid var(--rule);",
    "  text-align: center; white-space: nowrap; }",
    ".sheet th { background: var(--panel); }",
    "dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 0 1rem;",
    "  margin: .5rem 0 0; align-items: baseline; }",
    "dd { margin: 0; }",
    "summary { cursor: pointer; }",
    "section > details { padding: .15rem 0; border-bottom: 1px solid var(--rule); }",
    ".cells { display: flex; flex-wrap: wrap; gap: .25rem; margin: .25rem 0; }",
    ".cells span { padding: 0 .4rem; border: 1px solid var(--rule); border-radius: 4px; }",
    "svg { display: block; }",
    "svg path, svg rect { fill: none; stroke: var(--track); stroke-width: 1.5; }",
    "svg g rect { fill: var(--token); }",
    "svg a rect { fill: var(--name); }",
    "svg text { fill: var(--text); text-anchor: middle; dominant-baseline: central;",
    "  white-space: pre; }",
    "@media print { body { display: block; } nav { display: none; } }",
};

void style_write(FILE *stream)
{
    for (int i = 0; i < COUNT_OF(lines); i++)
        fprintf(stream, "%s\n", lines[i]);
}
