import { expect, it } from 'vitest';
import { destinationOf } from './destination.ts';

it.each([
  ['https://reader.example:8443/back?to=other.example', 'reader.example:8443'],
  ['https://localhost.reader.example/back', 'localhost.reader.example'],
  ['https://r%D0%B5ader.example/back', 'xn--rader-zwe.example'],
  ['http://127.0.0.1:4000/back', 'A program on this device'],
  ['http://[::1]/back', 'A program on this device'],
  ['reader://bank.example/back', 'An app on this device'],
])('an answer to %s goes to: %s', (uri, destination) => {
  expect(destinationOf(uri)).toBe(destination);
});
