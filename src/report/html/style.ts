export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --inset: #f6f7f9; --line: #d9dde3; --text: #1d232b; --faint: #5a6472;
  --bad: #b3261e; --bad-wash: #fdeceb; --good: #17692f; --good-wash: #e4f6e8;
  --unsure: #855a00; --unsure-wash: #fff4d1; --accent: #2757b8; --accent-wash: #e8effd;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #111419; --card: #1a1e25; --inset: #14181e; --line: #323945; --text: #e2e6ec; --faint: #9ba6b5;
    --bad: #ff958c; --bad-wash: #3a1d1e; --good: #78d68f; --good-wash: #15301f;
    --unsure: #ebc25e; --unsure-wash: #332a12; --accent: #8fb4ff; --accent-wash: #1c2a47;
  }
}
.bad, .gone, del { --tone: var(--bad); --wash: var(--bad-wash); }
.good, .new, ins { --tone: var(--good); --wash: var(--good-wash); }
.error, .drawing text.error { --tone: var(--bad); --wash: var(--bad-wash); }
.unsure { --tone: var(--unsure); --wash: var(--unsure-wash); }
.quiet, .drawing .same, marker.same { --tone: var(--faint); --wash: var(--inset); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
body { max-width: 74rem; margin: 0 auto; padding: 1.75rem 1.25rem 4rem; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
pre, code { font: 13px/1.55 var(--mono); }
pre, figure, p { margin: 0; }
pre { white-space: pre-wrap; }
summary { cursor: pointer; }
h1 { margin: 0.1rem 0 0.35rem; font-size: 1.45rem; line-height: 1.25; }
h2 { margin: 0 0 0.35rem; color: var(--faint); font-size: 0.72rem; letter-spacing: 0.07em; text-transform: uppercase; }
header { margin-bottom: 1rem; padding-left: 0.9rem; border-left: 4px solid var(--tone); }
header p, .note, .place, small, figcaption, output { color: var(--faint); }
header .command { color: var(--tone); font: 600 13px var(--mono); }
.note, small, figcaption, output { font-size: 13px; font-weight: 400; }
.place { font-size: 12px; }
main > .note { margin: 0.75rem 0; }

#filter { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.4rem; align-items: center;
  padding: 0.6rem 0; background: var(--page); }
#filter label { position: relative; padding: 0.2rem 0.75rem; border: 1px solid var(--line); border-radius: 1rem;
  background: var(--card); font-size: 14px; cursor: pointer; }
#filter label input { position: absolute; opacity: 0; }
#filter label:has(:checked) { border-color: var(--text); background: var(--text); color: var(--card); }
#filter label:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 1px; }
#filter output { margin-left: auto; }
#filter [type=search] { width: 17rem; padding: 0.3rem 0.65rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit; }

.entry, .card, .sheet { margin: 0.4rem 0; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.entry { content-visibility: auto; contain-intrinsic-size: auto 2.6rem; }
.heading { display: flex; gap: 0.2rem 0.7rem; align-items: baseline; padding: 0.55rem 0.9rem; }
.heading::after { content: ""; flex: none; align-self: center; width: 7px; height: 7px; }
summary.heading::after { border: solid var(--faint); border-width: 0 2px 2px 0; transform: rotate(-45deg); }
[open] > .heading::after { transform: rotate(45deg); }
summary.heading::-webkit-details-marker { display: none; }
.status { flex: none; padding: 0.05rem 0.55rem; border-radius: 1rem; background: var(--wash); color: var(--tone);
  font-size: 12.5px; font-weight: 600; }
.title { flex: 1; }
summary .title { font-weight: 600; }
.title small { margin-left: 0.3rem; }
.body, .part, .column { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.8rem; align-content: start; }
.body { padding: 0.9rem; }
.entry > .body { border-top: 1px solid var(--line); }
* + .part { padding-top: 0.9rem; border-top: 1px dashed var(--line); }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr)); gap: 0.8rem 1.25rem; }
.columns:has(.wide) { grid-template-columns: minmax(0, 1fr); }
.columns > * { min-width: 0; }
section > * + :not(h2 + *), .more > .body { margin-top: 0.4rem; }
.more > summary { color: var(--accent); }
.more > .body { padding: 0; }

.prompts, .problem, .diff, .source, .drawing > div { overflow: hidden; border: 1px solid var(--line); border-radius: 6px; background: var(--inset); }
.prompts, .problem { padding: 0.4rem 0.7rem; }
.problem { border-color: var(--bad); }
.card ul { margin: 0; padding-left: 1.2rem; }
.prompts pre { position: relative; padding-left: 4ch; }
.prompts pre::before { content: "KM>"; position: absolute; left: 0; color: var(--faint); }
.diff > * { display: block; padding: 0.1rem 0.7rem 0.1rem calc(0.7rem + 2ch); text-indent: -2ch; text-decoration: none; }
.diff del, .diff ins { background: var(--wash); color: var(--tone); }
.diff u { font-weight: 700; text-underline-offset: 3px; }
.source figcaption { padding: 0.2rem 0.7rem; border-bottom: 1px solid var(--line); }
.source figcaption code { font-size: 12px; }
.source pre { display: grid; padding: 0.25rem 0; color: var(--faint); }
.source mark { background: var(--accent-wash); color: var(--text); box-shadow: inset 3px 0 var(--accent); }
.source .gap { margin: 0.3rem 0; border-top: 1px dashed var(--line); }
.source [data-line] { position: relative; display: block; min-height: 1.55em; padding: 0 1ch 0 7ch; }
.source [data-line]::before { content: attr(data-line); position: absolute; left: 0; width: 5.5ch;
  color: var(--faint); text-align: right; white-space: nowrap; }

.why { margin: 0; padding: 0; list-style: none; }
.why .why { margin-left: 0.25rem; padding-left: 0.9rem; border-left: 1px solid var(--line); }
.why li { margin: 0.2rem 0; font-size: 14px; }
.why summary, .why li:not(:has(details)) { margin-left: 1rem; list-style-position: outside; }
.why li:not(:has(details)) { list-style-type: disc; }
.why ::marker { color: var(--faint); }
.why .place { display: inline-block; }

.definitions { position: absolute; width: 0; height: 0; }
marker { fill: var(--tone); }
.drawing > div { overflow-x: auto; padding: 0.8rem; }
.drawing svg { display: block; max-width: 100%; margin: auto; font: 12px var(--mono); }
.drawing figcaption { margin-top: 0.4rem; font-size: 12px; }
.drawing text { fill: var(--tone); white-space: pre; }
.box rect { fill: var(--wash); stroke: var(--tone); }
.box.same rect { fill: var(--card); }
.box.same.answer rect { fill: var(--accent-wash); stroke: var(--accent); }
.box text:first-of-type { font-weight: 700; }
.box text.same:first-of-type { fill: var(--text); }
.arrow path { fill: none; stroke: var(--tone); }
.arrow rect { fill: var(--inset); }
.arrow text { text-anchor: middle; }
.box.gone rect, .arrow.gone path { stroke-dasharray: 5 3; stroke-width: 1.3; }
.box.new rect, .arrow.new path { stroke-width: 2.4; }
.box text.new { font-weight: 700; }
.key { margin-right: 0.3rem; padding: 0 0.4rem; border: 2px solid; border-radius: 4px; background: var(--wash); color: var(--tone); white-space: nowrap; }
.key.gone { border: 1px dashed; }

@media (max-width: 40rem) {
  body { padding: 1rem 0.6rem 2rem; }
  h1 { font-size: 1.2rem; }
  pre { font-size: 12px; }
  #filter { position: static; }
  #filter [type=search] { width: 100%; }
  .heading { flex-wrap: wrap; padding: 0.55rem 0.7rem; }
  .heading .place { flex: 1; text-align: right; }
  .heading .title { flex-basis: 100%; order: 1; }
  .body { padding: 0.7rem; }
}`;
