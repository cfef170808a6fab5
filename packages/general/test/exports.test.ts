import * as general from '@bbmc/general';
import { expect, test } from 'vitest';

test('the exports are those that were promised', () => {
  expect(Object.keys(general).sort()).toMatchSnapshot();
});
