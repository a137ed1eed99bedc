// PHP versions, as PHP_VERSION_ID: reads them from options and from Composer's constraints.

const SUPPORTED = [70400, 80000, 80100, 80200, 80300, 80400, 80500];
export const OLDEST_PHP = Math.min(...SUPPORTED);
export const NEWEST_PHP = Math.max(...SUPPORTED);

/** Reads `8.3` or `8.3.12`. A version below the supported ones gives the oldest; one above them gives undefined. */
export function parsePhpVersion(text: string): number | undefined {
  const match = /^([5-9])\.(\d)(?:\.\d+)?$/.exec(text);
  if (!match) return undefined;
  const version = Math.max(OLDEST_PHP, versionId(match));
  return SUPPORTED.includes(version) ? version : undefined;
}

/** The oldest supported version that a constraint such as `^7.4 || >=8.1 <9` allows, if it has a lower bound. */
export function lowestPhpVersion(constraint: string): number | undefined {
  const lowerBounds = constraint.split(/\|+/).flatMap((alternative) => {
    const withoutUpperBounds = alternative.replace(/(?:<=?|!=|\s-\s)\s*v?[\d.*]+/g, '');
    const match = /(\d+)(?:\.(\d+))?/.exec(withoutUpperBounds);
    return match ? [versionId(match)] : [];
  });
  if (lowerBounds.length === 0) return undefined;
  return SUPPORTED.find((version) => version >= Math.min(...lowerBounds)) ?? NEWEST_PHP;
}

function versionId([, major, minor = '0']: RegExpExecArray): number {
  return Number(major) * 10000 + Number(minor) * 100;
}
