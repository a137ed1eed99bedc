import { describe, expect, it } from 'vitest';
import { CATALOGUE, isIssueName } from '../../src/issues/catalogue.js';

describe('the issue catalogue', () => {
  it('gives every issue its own shortcode', () => {
    const shortcodes = Object.values(CATALOGUE).map(({ shortcode }) => shortcode);
    expect(new Set(shortcodes).size).toBe(shortcodes.length);
  });

  it('has two different examples of every issue that code can cause', () => {
    const entries = Object.entries(CATALOGUE);
    expect(entries.filter(([, { failing, passing }]) => failing === passing).map(([name]) => name)).toEqual([
      'InternalError',
      'UnusedBaselineEntry',
    ]);
    expect(entries.filter(([, { failing, passing }]) => /[«¦»]/.test(failing + passing))).toEqual([]);
  });

  it('has no example of an issue that no code can cause', () => {
    expect(CATALOGUE.InternalError).toMatchObject({ failing: '', passing: '' });
  });

  it('knows its names and no others', () => {
    expect(['InvalidArgument', 'invalidargument', 'toString'].map(isIssueName)).toEqual([true, false, false]);
  });
});
