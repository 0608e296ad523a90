export const style = String.raw`
:root { color-scheme: light dark; --text: #1d2430; --muted: #5c6675; --page: #f6f7f9; --card: #fff; --rule: #d9dde3; --link: #1558b0;
  --red: #a4232b; --red-line: #fdecec; --red-word: #f7b9bb; --green: #17663a; --green-line: #e7f6ec; --green-word: #a5e2b8; --amber: #8a5300; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e4e8ee; --muted: #9aa5b4; --page: #14181e; --card: #1c222b; --rule: #343d4a; --link: #86b7ff;
    --red: #ff9ba0; --red-line: #3a2024; --red-word: #7a2c33; --green: #86dba3; --green-line: #183124; --green-word: #25633d; --amber: #f2c069; }
}
body { margin: 0 auto; padding: 1.5rem 1rem 4rem; max-width: 62rem; font: 16px/1.5 system-ui, sans-serif; color: var(--text); background: var(--page); }
h1 { margin: 0; font-size: 1.6rem; overflow-wrap: anywhere; }
h2 { margin: 2rem 0 .5rem; font-size: 1.2rem; }
h3 { margin: 0 0 .4rem; font-size: 1rem; }
a { color: var(--link); }
.made, .id, .number, .help, .kind, .moved i { color: var(--muted); font-weight: normal; }
.made, .help { margin: .2rem 0 .6rem; }
.id { float: right; margin-left: 1rem; }
.number { margin-right: .4rem; }
.counts { display: flex; flex-wrap: wrap; gap: .6rem; margin: 1rem 0; padding: 0; list-style: none; }
.counts li, details, article { background: var(--card); border: 1px solid var(--rule); border-radius: 6px; }
.counts li { min-width: 7rem; padding: .5rem 1rem; }
.counts b { display: block; font-size: 1.5rem; }
details { margin: .3rem 0; padding: .4rem .8rem; }
summary { cursor: pointer; overflow-wrap: anywhere; }
summary b { display: inline-block; min-width: 7.5rem; text-align: right; }
details a { white-space: nowrap; }
details h3 { margin-top: .6rem; }
article { margin: .6rem 0; padding: .7rem .9rem; content-visibility: auto; contain-intrinsic-size: auto 8rem; break-inside: avoid; }
article:target { border-color: var(--link); box-shadow: 0 0 0 1px var(--link); }
.badge { margin-left: .4rem; padding: 0 .5rem; border: 1px solid; border-radius: 1rem; font-size: .85rem; color: var(--amber); }
.note { margin: .3rem 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.failure b, .problem > b, .bad b { color: var(--red); }
.warning b, .effect b { color: var(--amber); }
.field { display: block; position: relative; padding: .1rem .5rem .1rem calc(7ch + 1.6rem); text-indent: -7ch; font: .9rem/1.5 ui-monospace, Consolas, monospace;
  white-space: pre-wrap; overflow-wrap: anywhere; text-decoration: none; }
.field::before { position: absolute; left: .5rem; text-indent: 0; font-weight: bold; }
del.field { background: var(--red-line); }
ins.field { background: var(--green-line); }
del.field::before { content: "\2212"; color: var(--red); }
ins.field::before { content: "+"; color: var(--green); }
mark { color: inherit; font-weight: bold; border-radius: 2px; }
del mark { background: var(--red-word); }
ins mark { background: var(--green-word); }
@media print { body { background: none; print-color-adjust: exact; } article { content-visibility: visible; } }
`;
