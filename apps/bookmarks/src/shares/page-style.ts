/** The app's colours and type. The page loads no file, so it carries them itself. */
export const PAGE_STYLE = `
:root { color-scheme: light dark; --paper: #fbf8f2; --sunk: #f3eee3; --rule: #e7dfcf; --ink: #2a231b; --soft: #52483b;
  --faint: #6e6353; --accent: #8a5200 }
@media (prefers-color-scheme: dark) {
  :root { --paper: #1c1916; --sunk: #2b2620; --rule: #332d26; --ink: #efe7d9; --soft: #cdc2b0; --faint: #a89c89;
    --accent: #f0b654 }
}
* { box-sizing: border-box; margin: 0; padding: 0 }
body { max-width: 44rem; margin: auto; padding: clamp(1.5rem, 7vw, 4.5rem) 1.25rem 2.5rem; background: var(--paper);
  color: var(--ink); font: 1rem/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Noto Sans', sans-serif;
  overflow-wrap: anywhere }
h1, h2 { font-family: 'Iowan Old Style', Charter, 'Bitstream Charter', 'Palatino Linotype', Palatino, Georgia, serif;
  font-weight: 600 }
h1 { font-size: clamp(1.75rem, 6vw, 2.5rem); line-height: 1.15 }
h2 { font-size: 1.1875rem; line-height: 1.3 }
a { color: var(--accent); text-underline-offset: 0.2em }
a:focus-visible { outline: 2px solid var(--accent); outline-offset: 3px; border-radius: 2px }
h2 a { color: inherit; text-decoration: none }
h2 a:hover { color: var(--accent); text-decoration: underline }
header { padding: 0 2.75rem 1.5rem 0; border-bottom: 1px solid var(--rule);
  background: linear-gradient(45deg, #e9a227 50%, transparent 50%) top right / 1.75rem 1.75rem no-repeat }
header p { margin-top: 0.625rem; color: var(--faint) }
ol { list-style: none }
li { display: grid; gap: 0.3125rem; padding: 1.125rem 0; border-bottom: 1px solid var(--rule) }
.text { color: var(--soft); white-space: pre-line }
.facts { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.25rem 0.625rem; color: var(--faint);
  font-size: 0.875rem }
.place { color: var(--accent) }
.tag { padding: 0 0.5rem; border-radius: 0.75rem; background: var(--sunk); color: var(--soft) }
.empty { padding: 3rem 0; color: var(--faint); text-align: center }
nav { display: flex; margin-top: 1rem }
nav a { padding: 0.625rem 0; font-weight: 500 }
nav [rel=next] { margin-left: auto }
footer { margin-top: 2.5rem; color: var(--faint); font-size: 0.8125rem; text-align: center }
`;
