import { closestMatch } from 'leven'

/** A sentence, with a space before it, that offers the nearest candidate. Empty if none is near. */
export function suggest(
  given: string,
  candidates: readonly string[],
  maxDistance = Math.max(2, Math.floor(given.length / 2)),
): string {
  const folded = candidates.map((candidate) => candidate.toLowerCase())
  const nearest = closestMatch(given.toLowerCase(), folded, { maxDistance })
  return nearest === undefined ? '' : ` Did you mean \`${candidates[folded.indexOf(nearest)]}\`?`
}
