import { types } from 'pg';
import { ROW_TYPES } from '../../../src/platform/db/rows';

test.each([
  ['TIMESTAMP', '2026-03-04 05:06:07', '2026-03-04T05:06:07.000Z'],
  ['TIMESTAMP', '2026-03-04 05:06:07.1', '2026-03-04T05:06:07.100Z'],
  ['TIMESTAMP', '2026-03-04 05:06:07.999999', '2026-03-04T05:06:07.999Z'],
  ['TIMESTAMPTZ', '2026-03-04 05:06:07+00', '2026-03-04T05:06:07.000Z'],
  ['TIMESTAMPTZ', '2026-03-04 05:06:07.05+00', '2026-03-04T05:06:07.050Z'],
  ['TIMESTAMPTZ', '2026-03-04 05:06:07.123456+00', '2026-03-04T05:06:07.123Z'],
  ['TIMESTAMPTZ', '2026-03-04 05:06:07.5+02', '2026-03-04T03:06:07.500Z'],
  ['TIMESTAMPTZ', '2026-03-04 05:06:07+00:30', '2026-03-04T04:36:07.000Z'],
] as const)('a %s of %s is read as %s', (type, text, iso) => {
  expect(ROW_TYPES.getTypeParser(types.builtins[type])(text)).toBe(iso);
});
