import { expect, it } from 'vitest';
import { dayStartIn } from './time-zone.ts';

it.each([
  ['UTC', '2025-03-01', '2025-03-01T00:00:00.000Z'],
  ['Asia/Kathmandu', '2025-03-01', '2025-02-28T18:15:00.000Z'],
  ['Europe/Berlin', '2025-03-30', '2025-03-29T23:00:00.000Z'],
  ['Europe/Berlin', '2025-03-31', '2025-03-30T22:00:00.000Z'],
  // Midnight is skipped, comes twice, and is put off by an hour.
  ['America/Havana', '2025-03-09', '2025-03-09T05:00:00.000Z'],
  ['America/Havana', '2025-11-02', '2025-11-02T04:00:00.000Z'],
  ['America/Santiago', '2025-04-06', '2025-04-06T04:00:00.000Z'],
  // A day that never was is empty.
  ['Pacific/Apia', '2011-12-30', '2011-12-30T10:00:00.000Z'],
  ['Pacific/Apia', '2011-12-31', '2011-12-30T10:00:00.000Z'],
])('in %s, %s begins at %s', (zone, day, start) => {
  expect(new Date(dayStartIn(zone)(Date.parse(day))).toISOString()).toBe(start);
});
