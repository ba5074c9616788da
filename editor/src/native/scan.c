/* The loops behind VectorScan. The compiler turns them into the vector instructions of any processor. */
#include <stdint.h>

enum { LANES = 16 };
typedef uint8_t Bytes __attribute__((vector_size(LANES), aligned(1), may_alias));
typedef uint64_t Halves __attribute__((vector_size(LANES)));

static inline Bytes equal(const uint8_t *bytes, uint8_t value, uint8_t fold) {
  return (Bytes) ((*(const Bytes *) bytes | fold) == (uint8_t) (value | fold));
}

/* The C library's memmem cannot fold case, and goes a few bytes at a time for a short string. */
int raze_candidate(const uint8_t *bytes, int length, int span, int first, int middle, int last, int fold) {
  long at = 0;
  for (; at + span + LANES <= length; at += LANES) {
    Halves hits = (Halves) (equal(bytes + at, first, fold) & equal(bytes + at + span / 2, middle, fold) &
                            equal(bytes + at + span, last, fold));
    /* GraalVM runs only on little-endian processors. */
    if (hits[0] | hits[1]) return at + (hits[0] ? __builtin_ctzll(hits[0]) : 64 + __builtin_ctzll(hits[1])) / 8;
  }
  return at;
}

int raze_occurrences(const uint8_t *bytes, int length, int value) {
  int count = 0;
  long at = 0;
  while (at + LANES <= length) {
    /* An equal lane is -1, and a lane counts up to 255. */
    Bytes counts = {0};
    for (int round = 0; round < UINT8_MAX && at + LANES <= length; round++, at += LANES)
      counts -= equal(bytes + at, value, 0);
    for (int lane = 0; lane < LANES; lane++) count += counts[lane];
  }
  for (; at < length; at++) count += bytes[at] == (uint8_t) value;
  return count;
}

int raze_combined_bits(const uint8_t *bytes, int length) {
  uint8_t bits = 0;
  for (int at = 0; at < length; at++) bits |= bytes[at];
  return bits;
}
