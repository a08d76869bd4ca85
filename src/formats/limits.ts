import { counted, grouped } from '../phylo/wording';
import { FormatError, type Place } from './problem';

export const LIMITS = {
  taxa: 5_000,
  characters: 250_000,
  cells: 30_000_000,
  bytes: 200_000_000,
} as const;

/** Refuses a size that is claimed or found, before any memory is set aside for it. */
export function checkSize(taxa: number, characters: number, place?: Place): void {
  const sizes = [
    ['taxa', taxa],
    ['characters', characters],
    ['cells', taxa * characters],
  ] as const;
  for (const [what, size] of sizes) {
    if (size <= LIMITS[what]) continue;
    throw new FormatError(
      `The matrix is too large: it has ${grouped(size)} ${what}, and the limit is ${grouped(LIMITS[what])}.`,
      place,
    );
  }
}

export function checkBytes(bytes: number): void {
  if (bytes <= LIMITS.bytes) return;
  const megabytes = (size: number): string => counted(Math.ceil(size / 1e6), 'megabyte');
  throw new FormatError(
    `The file is too large: it holds ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.bytes)}.`,
  );
}
