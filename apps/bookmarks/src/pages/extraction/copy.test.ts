import fc from 'fast-check';
import { expect, it } from 'vitest';
import { copyOf, MAX_COPY } from './copy.ts';

const BASE = 'https://site.test/blog/post';
const link = (href, text) => `<a href="${href}" rel="noopener noreferrer">${text}</a>`;

it.each([
  ['<a href="../about" target=_top>a</a>', link('https://site.test/about', 'a')],
  ['<a href=" jav&#9;ascript:x()">a</a>', '<span>a</span>'],
  ['<img src=cat.png alt="A <cat>" onerror=x()>!', `${link('https://site.test/blog/cat.png', 'A &lt;cat&gt;')}!`],
  ['<a href=/big><img src=cat.png alt=Cat></a>', link('https://site.test/big', '<span>Cat</span>')],
  ['<img src="data:image/png,x" alt=Cat><img src=/pixel width=1>', '<span>Cat</span><span></span>'],
  ['<h1 id=root class=x style="color:red" dir=rtl>a</h1>', '<h2 dir="rtl">a</h2>'],
  ['<form action=/x><p>a<input><button>b</button></p></form>', '<p>a</p>'],
  ['<style>p{}</style><iframe src=/x>b</iframe><svg><script>x()</script></svg><video src=/v></video>a', 'a'],
  ['<pre>a\r\n\tb\0</pre>', '<pre>a\n\tb </pre>'],
])('makes %j safe', (html, expected) => expect(copyOf(html, BASE).html).toBe(expected));

it('keeps the words of blocks, lines and cells apart', () => {
  const html = '<h2>A</h2><p>b<i>c</i>\nd<br>e<img src=x></p><ul><li>f<li>g</ul><table><tr><td>h<td>i &amp; j</table>';
  expect(copyOf(html, BASE).text).toBe('A\n\nbc d\ne\n\nf\ng\n\nh i & j');
});

it('stays within its size when short links have a long base', () => {
  const { html } = copyOf('<a href=x>a</a>'.repeat(5_000), `${BASE}${'a'.repeat(10_000)}/`);
  expect(html.length).toBeLessThan(MAX_COPY + 1_000);
});

it('leaves nothing that runs or loads, however markup is jumbled', () => {
  const names = 'a img p svg math script style noscript textarea xmp title iframe form table link meta'.split(' ');
  const piece = fc.constantFrom(
    ...names.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name} `]),
    ...'> " < <!-- --> <![CDATA[ &lt; href=javascript:x() href=/x src=/x onerror=x() alt="<img/src=x>"'.split(' '),
    ' ',
  );
  const SAFE_TAG = /<\/?(?:a|p|span|table)(?: href="https:[^"<>]*" rel="noopener noreferrer")?>/g;
  const isSafe = (pieces) => !copyOf(pieces.join(''), BASE).html.replace(SAFE_TAG, '').includes('<');
  fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), isSafe), { seed: 7, numRuns: 500 });
});
