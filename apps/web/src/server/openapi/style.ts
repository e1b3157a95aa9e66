/** The app's colours. The page runs no script and loads no file, so it works wherever the API does. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #fbf8f2; --sunk: #f3eee3; --rule: #e7dfcf; --ink: #2a231b; --faint: #6e6353;
  --amber: #8a5200; --red: #ac3122; --green: #2f6b3a; --blue: #2b5c8a }
@media (prefers-color-scheme: dark) { :root { --paper: #1c1916; --sunk: #26221d; --rule: #332d26; --ink: #efe7d9;
  --faint: #a89c89; --amber: #f0b654; --red: #f5988a; --green: #93cf9d; --blue: #93bfe8 } }
body { display: grid; grid-template-columns: 11rem minmax(0, 1fr); gap: 0 3rem; max-width: 70rem; margin: 0 auto;
  padding: 0 1.5rem 4rem; background: var(--paper); color: var(--ink); font: 1rem/1.55 system-ui, sans-serif }
nav { position: sticky; top: 0; align-self: start; display: flex; flex-direction: column; gap: .4rem; padding-top: 2.6rem }
nav a { color: var(--ink); text-decoration: none }
nav a:hover, a { color: var(--amber) }
h1, h2 { font-family: 'Iowan Old Style', Charter, 'Bitstream Charter', Georgia, serif; line-height: 1.2 }
h1 { margin: 2.2rem 0 .5rem; font-size: 2.2rem }
h2 { margin: 2.8rem 0 0; scroll-margin-top: 1rem }
h2 + p { margin-top: .3rem }
h3 { margin: 1.3rem 0 .3rem; font-size: .95rem }
h2 + p, small, summary span { color: var(--faint); font-weight: 400 }
code, pre, b { font: .875rem/1.55 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere }
p code, dd code { padding: 0 .25em; border-radius: .25em; background: var(--sunk) }
pre { overflow-x: auto; padding: .8rem 1rem; border-radius: .5rem; background: var(--sunk) }
details { border-top: 1px solid var(--rule) }
details > div { padding: 0 .5rem 1.2rem; scroll-margin-top: 5.5rem }
summary { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 .8rem; padding: .55rem .5rem; cursor: pointer }
summary::-webkit-details-marker { display: none }
summary:hover, [open] > summary { background: var(--sunk) }
summary span { margin-left: auto; font-size: .925rem }
b { width: 3.4rem; color: var(--amber); font-weight: 700 }
.GET { color: var(--blue) } .POST { color: var(--green) } .DELETE { color: var(--red) }
dl { display: grid; grid-template-columns: 13rem minmax(0, 1fr); margin: 0; font-size: .925rem }
dt, dd { margin: 0; padding: .25rem .5rem .25rem 0 }
em { color: var(--amber); font-size: .75rem; font-style: normal }
@media (max-width: 50rem) {
  body { display: block; padding-inline: 1rem }
  nav { position: static; flex-flow: row wrap; gap: .3rem 1rem; padding-top: 1rem }
  summary span { flex-basis: 100%; margin-left: 4.2rem }
  dl { grid-template-columns: fit-content(45%) minmax(0, 1fr) }
}`;
