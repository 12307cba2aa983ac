/** A seeded source of choices (a 32-bit xorshift). */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const below = (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}
