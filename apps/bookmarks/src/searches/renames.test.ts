import { LIMITS } from '@dogear/shared/contracts';
import { expect, it } from 'vitest';
import { followRename } from './renames.ts';

it.each([
  ['rust #Old -(#old or #older) "#old" old', 'new', 'rust #new -(#new or #older) "#old" old'],
  ['tag:"old"word', 'new', '#new word'],
  ['tag:"old")', 'new', '#new )'],
  ['(#old)', 'a "b" (c)', '(tag:"a ""b"" (c)")'],
  ['tag:"old', 'new', '#new'],
])('gives %s the tag’s new name', (q, to, followed) => {
  expect(followRename(q, { kind: 'tag', from: 'old', to, merges: false })).toBe(followed);
});

it.each([
  ['folder:dev/rust folder:Devices', ['Dev'], ['My work'], 'folder:"My work/rust" folder:Devices'],
  ['folder:Dev/Rust folder:Dev', ['Dev'], [], 'folder:Rust folder:Dev'],
  ['folder:Dev', ['Dev', 'Rust'], ['Rust'], 'folder:Dev'],
  ['folder:TCP/IP/Old', ['TCP/IP'], ['Net'], 'folder:Net/Old'],
  ['folder:Dev', ['Dev'], ['x'.repeat(LIMITS.query)], 'folder:Dev'],
])('gives %s the folder’s new path, where there is one', (q, from, to, followed) => {
  expect(followRename(q, { kind: 'folder', from, to, merges: false })).toBe(followed);
});
